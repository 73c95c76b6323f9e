/** `at_time` is in nanoseconds since the Unix epoch. */
export type Expiration = { at_time: string } | { at_height: number } | { never: Record<string, never> }

/** Seconds or blocks. */
export type Duration = { time: number } | { height: number }

/** `time` is in milliseconds since the Unix epoch. */
export type Block = { height: number; time: number }

export function nanosToMillis(nanos: string): number {
  return Number(BigInt(nanos) / 1_000_000n)
}

export function isExpired(expiration: Expiration, block: Block): boolean {
  if ('at_time' in expiration) return block.time >= nanosToMillis(expiration.at_time)
  return 'at_height' in expiration && block.height >= expiration.at_height
}
