import { fromBase64 } from '@cosmjs/encoding'
import { textAt } from '../chain/moduleQuery'
import type { Rpc } from '../chain/rpc/createRpc'
import { TXS } from '../chain/search'
import type { Block } from '../cosmos/expiration'
import { type Cache, readCached } from '../history/Cache'
import { followSearch, type HistoryGap, type SearchProgress } from '../history/followSearch'
import { isIndexBehind, queryCreationHeight, queryEarliestHeight } from '../history/indexReach'
import { type BlockProgress, queryBlockEntries } from './blockEntries'
import type { LedgerHistory, EntryOrigin, LedgerAccount } from './LedgerEntry'
import { readEntries } from './readEntries'

/**
 * The event attributes that can name an account, for coins, cw20s, NFTs and unbonding. Each needs its own
 * search, since a node's search has no "or".
 */
const TAGS = [
  'coin_received.receiver',
  'coin_spent.spender',
  'wasm.to',
  'wasm.from',
  'wasm.recipient',
  'wasm.owner',
  'wasm.sender',
  'unbond.delegator',
  'cancel_unbonding_delegation.delegator',
]

/** The most transactions that are read for each tag, newest first. */
export const MOST_TXS = 10_000
/** The index's depth is checked several times, since one URL may serve indexes of different depths. */
const DEPTH_REPEATS = [1, 2, 3]

/** `seen` is by tag. */
type Kept = LedgerHistory & { seen: Record<string, SearchProgress>; blocks: BlockProgress }

/** The latest search that was started, by cache and by account. */
const searching = new WeakMap<Cache, Map<string, Promise<unknown>>>()

/** An account's history up to `block`. Only what earlier calls have not read is fetched. */
export function syncHistory(
  rpc: Rpc,
  owner: LedgerAccount,
  block: Block,
  cache: Cache,
): Promise<LedgerHistory> {
  // The ledger and the positions both ask as a page opens. The second waits, and then reuses
  // what the first cached.
  const byOwner = searching.get(cache) ?? new Map<string, Promise<unknown>>()
  const search = () => searchHistory(rpc, owner, block, cache)
  const history = (byOwner.get(owner.address) ?? Promise.resolve()).then(search, search)
  searching.set(cache, byOwner.set(owner.address, history))
  return history
}

async function searchHistory(
  rpc: Rpc,
  owner: LedgerAccount,
  block: Block,
  cache: Cache,
): Promise<LedgerHistory> {
  const key = `history/3/${owner.address}`
  const kept = await readCached<Kept>(rpc, cache, key, block, { mayBeNewer: true })
  const newest = kept && kept.block.height > block.height ? kept.block : block
  const searched = await searchSince(rpc, owner, newest, kept)
  if (searched) await cache.set(key, searched)

  const { entries = [], unbondings = [] } = searched ?? kept ?? {}
  const isPast = ({ height }: EntryOrigin) => height <= block.height
  return {
    block,
    from: searched?.from ?? null,
    holes: searched?.holes ?? [],
    entries: entries.filter(isPast),
    unbondings: unbondings.filter(isPast),
  }
}

/** Null where no node answers a search. */
async function searchSince(rpc: Rpc, owner: LedgerAccount, block: Block, kept?: Kept): Promise<Kept | null> {
  const to = block.height
  // Check the index before searching. If it caught up in between, a later check would hide
  // what the searches missed.
  const [isBehind, earliest] = await Promise.all([isIndexBehind(rpc, to), queryEarliestHeight(rpc)])
  const follow = (tag: string) =>
    followSearch(rpc, TXS, `${tag}='${owner.address}'`, { to, most: MOST_TXS, seen: kept?.seen[tag] })
  const [created, searches, between] = await Promise.all([
    queryCreationHeight(rpc, owner.address, to),
    Promise.all(TAGS.map(follow)),
    queryBlockEntries(rpc, owner, to, kept?.blocks),
  ])
  if (searches.every((search) => search === null)) return null

  const holes = new Set<HistoryGap>(searches.flatMap((search) => (search ? (search.hole ?? []) : 'refused')))
  for (const hole of between.holes) holes.add(hole)
  if (isBehind) holes.add('behind')
  if (created === undefined) holes.add('shallow')
  if (!holes.has('shallow') && (!kept || kept.holes.includes('shallow'))) {
    const again = DEPTH_REPEATS.map((repeat) => queryCreationHeight(rpc, owner.address, to, repeat))
    if ((await Promise.all(again)).includes(undefined)) holes.add('shallow')
  }

  const found = searches.flatMap((search) => search?.fresh.toReversed() ?? [])
  const txs = new Map(found.map((tx) => [tx.hash, { ...tx, memo: memoOf(tx.signed) }]))
  const fresh = readEntries([...txs.values()], owner)
  const merge = <T extends EntryOrigin>(old: T[] = [], added: T[]) =>
    [...old.filter(({ hash }) => !txs.has(hash)), ...added].sort((a, b) => a.height - b.height)
  const seen = TAGS.map(
    (tag, index) => [tag, searches[index]?.seen ?? kept?.seen[tag] ?? { ids: [] }] as const,
  )
  return {
    block,
    from: created !== undefined && (earliest <= created || kept?.from === 1) ? 1 : earliest,
    holes: [...holes],
    entries: merge(kept?.entries, [...fresh.entries, ...between.entries]),
    unbondings: merge(kept?.unbondings, fresh.unbondings),
    seen: Object.fromEntries(seen),
    blocks: between.progress,
  }
}

/** Some chains also carry transactions in other formats, such as Ethereum's. Those have no memo. */
function memoOf(signed: string): string {
  try {
    return textAt(fromBase64(signed), 1, 2)
  } catch {
    return ''
  }
}
