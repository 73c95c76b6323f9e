import type { Entry } from './Entry'

/** The denom, the cw20 or the collection. */
export const assetOf = (entry: Entry) => ('token' in entry ? entry.token.denom : entry.collection)

/** What the account's own proposals have paid with or traded for. */
export function usedAssets(entries: Entry[]): string[] {
  return entries.flatMap((entry) => (entry.isOwnDoing ? assetOf(entry) : []))
}

/**
 * Tells the entries that rest on a stranger's word. Coins are the bank's own record, but a cw20's or an NFT's entry is
 * an event, and any contract can emit one about anybody. `trusted` are the contracts that someone stands behind.
 */
export function claimTest(entries: Entry[], trusted: Iterable<string>): (entry: Entry) => boolean {
  const known = new Set([...trusted, ...usedAssets(entries)])
  return (entry) => !('token' in entry && entry.token.type === 'native') && !known.has(assetOf(entry))
}
