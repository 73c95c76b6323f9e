import * as z from 'zod/mini'
import { isQueryError } from './errors'
import { parseAnswer, parseStatus, time } from './rpc/answers'
import type { Rpc } from './rpc/createRpc'

const headerSchema = z.object({
  header: z.nullish(z.object({ time, next_validators_hash: z.optional(z.string()) })),
})
const blockSchema = z.object({ block: z.nullish(headerSchema) })

/** The newest block, with its time in milliseconds. Asking also renews the checks for chain id and lag. */
export async function queryLatestBlock(rpc: Rpc): Promise<{ height: number; time: number }> {
  const { height, time } = parseStatus(await rpc.call('status', {}))
  return { height, time }
}

/**
 * A block's time in milliseconds, or null where the node no longer has the block, or does not have it yet.
 */
export async function queryBlockTime(rpc: Rpc, height: number): Promise<number | null> {
  return (await queryKeptHeader(rpc, height))?.time ?? null
}

/**
 * Finds by binary search the first height, starting at `from`, at which `holds` is true. `holds` must stay
 * true once it is. Gives the latest height if it is true at no earlier one.
 */
export async function firstHeightWhere(
  rpc: Rpc,
  from: number,
  holds: (height: number) => Promise<boolean>,
): Promise<number> {
  let [low, high] = [Math.max(from, 1), (await queryLatestBlock(rpc)).height]
  while (low < high) {
    const middle = Math.floor((low + high) / 2)
    if (await holds(middle)) high = middle
    else low = middle + 1
  }
  return high
}

/**
 * The hash of the validators of the block after `height`, in lower-case hex. Null where the
 * node lacks the block.
 */
export async function queryNextValidators(rpc: Rpc, height: number): Promise<string | null> {
  return (await queryKeptHeader(rpc, height))?.next_validators_hash?.toLowerCase() ?? null
}

async function queryKeptHeader(rpc: Rpc, height: number) {
  try {
    return (await queryHeader(rpc, { height: String(height) }))?.header
  } catch (error) {
    const isAhead = isQueryError(error, 'other') && /current blockchain height/.test(error.log)
    if (isAhead || isQueryError(error, 'pruned', 'notFound')) return null
    throw error
  }
}

async function queryHeader(rpc: Rpc, params: object) {
  try {
    return parseAnswer('header', headerSchema, await rpc.call('header', params))
  } catch (error) {
    if (!isQueryError(error, 'unsupported')) throw error
    return parseAnswer('block', blockSchema, await rpc.call('block', params)).block
  }
}
