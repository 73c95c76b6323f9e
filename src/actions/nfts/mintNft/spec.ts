import { exampleAddresses } from '../../examples'
import type { DataOf } from '../../../core/read/Field'
import { wasmExecute } from '../../../core/read/templates'
import { wire } from '../../../core/read/wire'
import { defineSpec } from '../../../core/read/ActionSpec'
import type { SenderOptions } from '../../../actionBase/types'

const fields = {
  collection: wire.text(),
  tokenId: wire.text(),
  owner: wire.text(),
  uri: wire.optional(wire.text()),
  extension: wire.optional(wire.json()),
}

export type MintNftData = DataOf<typeof fields>

export function mintNftSpec(options: SenderOptions) {
  const { account, contract } = exampleAddresses(options)
  return defineSpec({
    key: 'mintNft',
    fields,
    message: ({ collection, tokenId, owner, uri, extension }) =>
      wasmExecute(collection, { mint: { token_id: tokenId, owner, token_uri: uri, extension } }),
    facts: ({ owner }) => [{ kind: 'recipient', address: owner }],
    examples: [
      { collection: contract, tokenId: '7', owner: account, uri: 'ipfs://badge', extension: '{"rank":1}' },
    ],
  })
}
