import { queryBlockTime } from '../chain/blocks'
import type { Rpc } from '../chain/rpc/createRpc'
import type { Block } from '../cosmos/expiration'

/** Keeps what was read from one chain's nodes between visits. It may lose anything at any time. */
export type Cache = { get(key: string): Promise<unknown>; set(key: string, value: unknown): Promise<void> }

export function memoryCache(): Cache {
  const values = new Map<string, unknown>()
  return { get: async (key) => values.get(key), set: async (key, value) => void values.set(key, value) }
}

/** A node that is further behind than this cannot be told from a chain that was started again. */
const MOST_BEHIND_MS = 10 * 60_000

/**
 * What was kept under `key`, as of its `block`. Undefined unless the node shows that block to be of this chain: a chain
 * that is started again has the same id and addresses, and another history.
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

/** The same, or what was kept as of a block a little after `latest`, which a back end that is ahead has shown. */
export async function readKeptOrNewer<T extends { block: Block }>(
  rpc: Rpc,
  cache: Cache,
  key: string,
  latest: Block,
): Promise<T | undefined> {
  const kept = (await cache.get(key)) as T | undefined
  if (!kept || kept.block.height <= latest.height)
    return kept && (await isOfChain(rpc, kept.block, latest)) ? kept : undefined
  // A chain that was started again has lower blocks too, but later ones.
  const aheadMs = kept.block.time - latest.time
  return aheadMs >= 0 && aheadMs < MOST_BEHIND_MS ? kept : undefined
}

async function isOfChain(rpc: Rpc, { height, time }: Block, latest: Block): Promise<boolean> {
  if (height > latest.height) return false
  return time === (height === latest.height ? latest.time : await queryBlockTime(rpc, height))
}
