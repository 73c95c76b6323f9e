import type { Rpc } from '../chain/rpc/createRpc'
import { type NodeIndex, search } from '../chain/search'

/**
 * Why a history may lack something. The index starts too late (`shallow`) or ends too early (`behind`), the
 * node did not give what it has (`refused`) or what happened between transactions (`blocks`), or Docket read
 * no further (`cap`).
 */
export type HistoryGap = 'shallow' | 'behind' | 'refused' | 'blocks' | 'cap'

/**
 * What a search has given so far. Above the height `gapAbove`, some of its results may have been passed over.
 */
export type SearchProgress = { ids: string[]; newest?: number; gapAbove?: number }

/** `fresh` is newest first. */
type SearchUpdate<T> = { fresh: T[]; seen: SearchProgress; hole?: HistoryGap }

/**
 * What a search gives that it has not given before. Null where no node answers it.
 *
 * It always covers the whole chain, and reads on until it has as many results as the node counts. So whatever a short
 * or late index left out is fetched as soon as a better one answers.
 */
export async function followSearch<T extends { height: number }>(
  rpc: Rpc,
  index: NodeIndex<T>,
  condition: string,
  { to, most, seen = { ids: [] } }: { to: number; most: number; seen?: SearchProgress },
): Promise<SearchUpdate<T> | null> {
  const known = new Set(seen.ids)
  const floor = seen.gapAbove ?? seen.newest
  const freshOf = (items: T[]) => items.filter((item) => !known.has(index.idOf(item)))
  const joinsKnown = (items: T[]) => floor === undefined || items.some(({ height }) => height <= floor)
  const found = await search(rpc, index, condition, {
    most,
    range: { from: 1, to },
    peeks: known.size > 0,
    isEnough: (items, total) =>
      joinsKnown(items) && known.size + freshOf(items).length >= Math.min(total, most),
  })
  if (!found) return null

  const { items, total, lack } = found
  const fresh = freshOf(items)
  const ids = [...seen.ids, ...fresh.map(index.idOf)]
  const top = items[0]?.height
  const hasGap = lack === 'refused' ? ids.length !== total : lack !== 'cap' && !joinsKnown(items)

  function hole(): HistoryGap | undefined {
    if (lack === 'refused' && hasGap) return 'refused'
    if (ids.length < total) return ids.length >= most ? 'cap' : 'refused'
    if (!lack && top !== undefined && top < (seen.newest ?? 0)) return 'behind'
    return hasGap || ids.length > total ? 'shallow' : undefined
  }
  const newest = top === undefined ? seen.newest : Math.max(top, seen.newest ?? 0)
  return { fresh, seen: { ids, newest, gapAbove: hasGap ? floor : undefined }, hole: hole() }
}
