import {
  BLOCK_SECONDS,
  type Duration,
  durationSeconds,
  type Expiration,
  nanosToMillis,
} from '../cosmos/expiration'
import type { Json } from '../cosmos/json'
import type { BlockInfo } from '../vm/sdk/context'

const BLOCK_MS = BLOCK_SECONDS * 1000
/** A contract's clock has 64 bits of nanoseconds, and ends in 2554. */
const LAST_TIME = Date.UTC(2500, 0)

function advance(block: BlockInfo, millis: number): BlockInfo {
  const passed = Math.max(0, Math.min(millis, LAST_TIME - block.time))
  return { ...block, height: block.height + Math.ceil(passed / BLOCK_MS), time: block.time + passed }
}

export const nextBlock = (block: BlockInfo) => advance(block, BLOCK_MS)

export function afterDuration(block: BlockInfo, duration: Duration | Json | undefined): BlockInfo {
  return advance(block, durationSeconds(duration) * 1000)
}

/** The first block in which `expiration` has passed. The same block where it has already, or never will. */
export function afterExpiration(block: BlockInfo, expiration: Expiration | undefined): BlockInfo {
  if (!expiration || 'never' in expiration) return block
  if ('at_time' in expiration) return advance(block, nanosToMillis(expiration.at_time) + 1 - block.time)
  return advance(block, (Number(expiration.at_height) - block.height) * BLOCK_MS)
}
