import { queryBlockTime } from '../chain/blocks'
import type { Rpc } from '../chain/rpc/createRpc'
import type { Block } from '../cosmos/expiration'

/** Keeps what was read from one chain's nodes between visits. It may lose anything at any time. */
export type Cache = { get(key: string): Promise<unknown>; set(key: string, value: unknown): Promise<void> }

export function memoryCache(): Cache {
  const values = new Map<string, unknown>()
  return { get: async (key) => values.get(key), set: async (key, value) => void values.set(key, value) }
}

/** If a node is further behind than this, it cannot be told from a chain that was restarted from genesis. */
const MOST_BEHIND_MS = 10 * 60_000

/**
 * Reads the cached value under `key`. Undefined unless the node confirms that the value's `block` is on this
 * chain, since a restarted local chain has the same id and addresses but another history.
 */
export async function readKept<T extends { block: Block }>(
  rpc: Rpc,
  cache: Cache,
  key: string,
  latest: Block,
): Promise<T | undefined> {
  const kept = (await cache.get(key)) as T | undefined
  return kept && (await isOfChain(rpc, kept.block, latest)) ? kept : undefined
}

/**
 * Like `readKept`, but also accepts a value from a block shortly after `latest`, cached from
 * a node that was ahead.
 */
export async function readKeptOrNewer<T extends { block: Block }>(
  rpc: Rpc,
  cache: Cache,
  key: string,
  latest: Block,
): Promise<T | undefined> {
  const kept = (await cache.get(key)) as T | undefined
  if (!kept || kept.block.height <= latest.height)
    return kept && (await isOfChain(rpc, kept.block, latest)) ? kept : undefined
  // A restarted chain also has a lower height, but its time is later than the cached block's.
  const aheadMs = kept.block.time - latest.time
  return aheadMs >= 0 && aheadMs < MOST_BEHIND_MS ? kept : undefined
}

async function isOfChain(rpc: Rpc, { height, time }: Block, latest: Block): Promise<boolean> {
  if (height > latest.height) return false
  return time === (height === latest.height ? latest.time : await queryBlockTime(rpc, height))
}
