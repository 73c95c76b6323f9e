import { fromUtf8 } from '@cosmjs/encoding'
import { nullWhen } from '../chain/errors'
import type { Rpc } from '../chain/rpc/createRpc'
import { askContract, queryContractInfo, queryContractRaw } from '../chain/wasm'
import { isAddress } from '../cosmos/address'
import { textAt } from '../cosmos/readJson'

/** The two contracts of a Polytone connection. `connection` is its id on the voice's chain. */
export type PolytoneEnds = { note: string; voice: string; connection: string }

/** The contract that listens at a port. Empty for a module's port. */
export function contractAt(port: string): string {
  const address = /^wasm\.(.+)$/.exec(port)?.[1] ?? ''
  return isAddress(address) ? address : ''
}

/**
 * What a note says of an owner's account and of its own far end. It keeps both while its channel is closed.
 */
export async function queryNoteClaim(rpc: Rpc, note: string, owner: string) {
  const address = textAt(await askContract(rpc, note, { remote_address: { local_address: owner } })) ?? ''
  if (!isAddress(address)) return null
  const pair = await askContract(rpc, note, 'pair')
  return {
    address,
    connection: textAt(pair, 'connection_id') ?? '',
    voice: contractAt(textAt(pair, 'remote_port') ?? ''),
  }
}

/**
 * The account that a voice runs for an owner, on the voice's own chain, or null where there is none yet. A
 * note can name any address, and a voice can too, but the chain knows which contracts the voice made.
 */
export async function queryProxy(remote: Rpc, { note, voice, connection }: PolytoneEnds, owner: string) {
  if (!isAddress(voice)) return null
  // Read from raw storage, since the voice has no query for this map.
  const key = ['c2p', connection, `wasm.${note}`].map(
    (part) => `\0${String.fromCharCode(part.length)}${part}`,
  )
  const stored = await nullWhen(['noSuchContract'], queryContractRaw(remote, voice, key.join('') + owner))
  const address = /^"(\w+)"$/.exec(stored ? fromUtf8(stored, true) : '')?.[1] ?? ''
  const info = isAddress(address) ? await queryContractInfo(remote, address) : null
  return info?.creator === voice ? { address, admin: info.admin } : null
}
