import { type Codecs, loadCodecs, loadedCodecs } from '../../core/cosmos/protobuf/loadCodecs'

let loading: Promise<unknown> | undefined
let failure: Error | undefined

/** The protobuf codecs. While they load, it suspends the component that is rendering. */
export function requireCodecs(): Codecs {
  const codecs = loadedCodecs()
  if (codecs) return codecs
  if (failure) throw failure
  throw (loading ??= loadCodecs().catch((cause: unknown) => {
    failure = new Error('The protobuf codecs did not load. Reload the page to try again', { cause })
  }))
}
