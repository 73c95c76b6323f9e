import { fromBase64 } from '@cosmjs/encoding'
import { queryLatestBlock } from '../chain/blocks'
import { textAt } from '../chain/moduleQuery'
import type { Rpc } from '../chain/rpc/createRpc'
import type { Block } from '../cosmos/expiration'
import { type Cache, readKept } from '../history/Cache'
import { queryEarliestHeight, searchRange } from '../history/searchRange'
import type { History, Origin, Owner } from './Entry'
import { readEntries } from './readEntries'

/** Where an address stands in the events of coins, cw20s, NFTs and unbonding. A node's search has no "or". */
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

/** The latest search of each account that each cache has seen begin. */
const searching = new WeakMap<Cache, Map<string, Promise<unknown>>>()

/** An account's history up to `block`. Only the blocks since the last call are searched, unless `searchesAll`. */
export function syncHistory(
  rpc: Rpc,
  owner: Owner,
  block: Block,
  cache: Cache,
  searchesAll = false,
): Promise<History> {
  // The ledger and the positions both ask as a page opens. The second waits, and goes on from what the first kept.
  const byOwner = searching.get(cache) ?? new Map<string, Promise<unknown>>()
  const search = () => searchHistory(rpc, owner, block, cache, searchesAll)
  const history = (byOwner.get(owner.address) ?? Promise.resolve()).then(search, search)
  searching.set(cache, byOwner.set(owner.address, history))
  return history
}

async function searchHistory(
  rpc: Rpc,
  owner: Owner,
  block: Block,
  cache: Cache,
  searchesAll: boolean,
): Promise<History> {
  const key = `history/2/${owner.address}`
  const kept = await keptUpTo(rpc, cache, key, block)
  // From the same block again, since an index can lag its node.
  const keptUntil = kept?.block.height ?? 1
  const range = { from: searchesAll ? 1 : keptUntil, to: block.height }
  const [earliest, ...searches] = await Promise.all([
    queryEarliestHeight(rpc),
    ...TAGS.map((tag) => searchRange(rpc, `${tag}='${owner.address}'`, range)),
  ])
  const found = searches.filter((search) => search !== null)
  if (found.length < TAGS.length) return { entries: [], unbondings: [], ...kept, block, from: null }

  const withMemos = found.flatMap(({ txs, signed }) =>
    txs.map((tx, index) => ({ ...tx, memo: memoOf(signed[index] ?? '') })).reverse(),
  )
  const txs = new Map(withMemos.map((tx) => [tx.hash, tx]))
  const fresh = readEntries(
    [...txs.values()].sort((a, b) => a.height - b.height),
    owner,
  )
  const merge = <T extends Origin>(old: T[] = [], added: T[]) =>
    [...old.filter(({ hash }) => !txs.has(hash)), ...added].sort((a, b) => a.height - b.height)
  const wholeFrom = Math.max(earliest, ...found.map((search) => search.from))
  const history = {
    block,
    from: wholeFrom > keptUntil ? wholeFrom : Math.min(kept?.from ?? 1, searchesAll ? wholeFrom : Infinity),
    entries: merge(kept?.entries, fresh.entries),
    unbondings: merge(kept?.unbondings, fresh.unbondings),
  }
  await cache.set(key, history)
  return history
}

/** What was kept may reach a little past `block`, where another reader saw a newer one first. */
async function keptUpTo(rpc: Rpc, cache: Cache, key: string, block: Block): Promise<History | undefined> {
  const stored = (await cache.get(key)) as History | undefined
  if (!stored || stored.block.height <= block.height) return readKept<History>(rpc, cache, key, block)
  const latest = await queryLatestBlock(rpc)
  const kept = await readKept<History>(rpc, cache, key, latest)
  const isPast = ({ height }: Origin) => height <= block.height
  return (
    kept && {
      ...kept,
      block,
      entries: kept.entries.filter(isPast),
      unbondings: kept.unbondings.filter(isPast),
    }
  )
}

/** Some chains also carry transactions in other formats, such as Ethereum's. Those have no memo. */
function memoOf(signed: string): string {
  try {
    return textAt(fromBase64(signed), 1, 2)
  } catch {
    return ''
  }
}
