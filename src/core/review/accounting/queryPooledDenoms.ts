import type { Rpc } from '../../chain/rpc/createRpc'
import { askContract } from '../../chain/wasm'
import { addressPrefix } from '../../cosmos/address'
import { textAt } from '../../cosmos/readJson'
import { stringsIn } from '../../fork/changes/values'
import { isItem, queryStorage } from '../../ours/storage'
import { addressesInValue } from '../../ours/storedAddresses'

/** Bounds the queries that one recipient can cause. */
const MAX_TOKENS = 8

/**
 * The denoms, of those given, for which a contract issues shares, as a pool or a vault does: its settings
 * name the denom, and a cw20 that it mints. This fetches no code.
 */
export async function queryPooledDenoms(rpc: Rpc, contract: string, denoms: string[]): Promise<string[]> {
  const items = (await queryStorage(rpc, contract, { eager: true })).entries.filter(isItem)
  const named = denoms.filter((denom) => items.some(({ json }) => stringsIn(json).includes(denom)))
  if (named.length === 0) return []
  const stored = items.flatMap(({ value }) => addressesInValue(value, { prefix: addressPrefix(contract) }))
  const candidates = [...new Set(stored.map(({ address }) => address))].filter((one) => one !== contract)
  const minters = await Promise.all(
    candidates.slice(0, MAX_TOKENS).map((token) => askContract(rpc, token, { minter: {} })),
  )
  return minters.some((answer) => textAt(answer, 'minter') === contract) ? named : []
}
