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
 * `mayBeNewer` also accepts a value from shortly after `latest`, cached from a node that was ahead.
 */
export async function readCached<T extends { block: Block }>(
  rpc: Rpc,
  cache: Cache,
  key: string,
  latest: Block,
  { mayBeNewer = false } = {},
): Promise<T | undefined> {
  const cached = (await cache.get(key)) as T | undefined
  if (!cached) return undefined
  const { height, time } = cached.block
  if (height > latest.height) {
    // A restarted chain also has a lower height, but its time is later than the cached block's.
    const aheadMs = time - latest.time
    return mayBeNewer && aheadMs >= 0 && aheadMs < MOST_BEHIND_MS ? cached : undefined
  }
  const timeOnChain = height === latest.height ? latest.time : await queryBlockTime(rpc, height)
  return time === timeOnChain ? cached : undefined
}
