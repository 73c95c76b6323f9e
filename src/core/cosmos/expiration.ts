import type { Json } from './json'
import { integerAt } from './readJson'

/** `at_time` is in nanoseconds since the Unix epoch. */
export type Expiration = { at_time: string } | { at_height: number } | { never: Record<string, never> }

/** Seconds or blocks. */
export type Duration = { time: number } | { height: number }

/** `time` is in milliseconds since the Unix epoch. */
export type Block = { height: number; time: number }

/** About right for most chains. It is only a guess, for turning a count of blocks into a time. */
export const BLOCK_SECONDS = 6

export function durationSeconds(duration: Json | undefined): number {
  return Number(integerAt(duration, 'time') ?? 0) + Number(integerAt(duration, 'height') ?? 0) * BLOCK_SECONDS
}

export function nanosToMillis(nanos: string): number {
  return Number(BigInt(nanos) / 1_000_000n)
}

export function isExpired(expiration: Expiration, block: Block): boolean {
  if ('at_time' in expiration) return block.time >= nanosToMillis(expiration.at_time)
  return 'at_height' in expiration && block.height >= expiration.at_height
}
