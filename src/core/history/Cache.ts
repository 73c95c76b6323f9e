import { queryBlockTime } from '../chain/blocks'
import type { Rpc } from '../chain/rpc/createRpc'
import type { Block } from '../cosmos/expiration'

/** Keeps what was read from one chain's nodes between visits. It may lose anything at any time. */
export type Cache = { get(key: string): Promise<unknown>; set(key: string, value: unknown): Promise<void> }

export function memoryCache(): Cache {
  const values = new Map<string, unknown>()
  return { get: async (key) => values.get(key), set: async (key, value) => void values.set(key, value) }
}

/**
 * What was kept under `key`, as of its `block`. Undefined where that block is not of this chain: a local chain that
 * is started again has the same id and addresses, and another history.
 */
export async function readKept<T extends { block: Block }>(
  rpc: Rpc,
  cache: Cache,
  key: string,
  latest: Block,
): Promise<T | undefined> {
  const kept = (await cache.get(key)) as T | undefined
  if (!kept || kept.block.height > latest.height) return undefined
  const time =
    kept.block.height === latest.height ? latest.time : await queryBlockTime(rpc, kept.block.height)
  return time === null || time === kept.block.time ? kept : undefined
}
