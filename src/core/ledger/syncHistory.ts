import { fromBase64 } from '@cosmjs/encoding'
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

/** An account's history up to `block`. Only the blocks since the last call are searched, unless `searchesAll`. */
export async function syncHistory(
  rpc: Rpc,
  owner: Owner,
  block: Block,
  cache: Cache,
  searchesAll = false,
): Promise<History> {
  const key = `history/2/${owner.address}`
  const kept = await readKept<History>(rpc, cache, key, block)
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

/** Some chains also carry transactions in other formats, such as Ethereum's. Those have no memo. */
function memoOf(signed: string): string {
  try {
    return textAt(fromBase64(signed), 1, 2)
  } catch {
    return ''
  }
}
