import { fromBase64 } from '@cosmjs/encoding'
import type { Rpc } from './rpc/createRpc'
import { traitsOf } from './traits'
import { queryCodeChecksum } from './wasm'

/** The address that `instantiate2` gives. `salt` is in base64. Null where the chain has no such code. */
export async function queryPredictedAddress(
  rpc: Rpc,
  codeId: string,
  creator: string,
  salt: string,
): Promise<string | null> {
  const [checksum, { predictAddress }] = await Promise.all([
    queryCodeChecksum(rpc, codeId),
    import('../cosmos/predictAddress'),
  ])
  const { contractAddressBytes } = traitsOf(rpc.chainId)
  return checksum && predictAddress(checksum, creator, fromBase64(salt), contractAddressBytes)
}
