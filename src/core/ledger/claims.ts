import type { LedgerEntry } from './LedgerEntry'

/** The denom, the cw20 or the collection. */
export const assetOf = (entry: LedgerEntry) => ('token' in entry ? entry.token.denom : entry.collection)

/** What the account's own proposals have paid with or traded for. */
export function usedAssets(entries: LedgerEntry[]): string[] {
  return entries.flatMap((entry) => (entry.isOwnDoing ? assetOf(entry) : []))
}

/**
 * Makes a test for entries that rest only on an unknown contract's word. The bank records
 * coins itself, but any contract can emit a cw20 or NFT event about anybody. `trusted` are
 * the contracts that someone vouches for.
 */
export function claimTest(
  entries: LedgerEntry[],
  trusted: Iterable<string>,
): (entry: LedgerEntry) => boolean {
  const known = new Set([...trusted, ...usedAssets(entries)])
  return (entry) => !('token' in entry && entry.token.type === 'native') && !known.has(assetOf(entry))
}
