import { DECIMAL_ONE } from '../../cosmos/decimal'
import type { Block } from '../../cosmos/expiration'

/** A number in units of 10^-18, so that amounts and decimals compare exactly. */
export type Quantity = bigint

export const whole = (count: bigint | number): Quantity => BigInt(count) * DECIMAL_ONE
export const abs = (value: bigint) => (value < 0n ? -value : value)
export const sum = (values: bigint[]) => values.reduce((total, value) => total + value, 0n)

export function toQuantity(text: string): Quantity | undefined {
  const [, sign, integer, fraction = ''] = /^(-?)(\d{1,80})(?:\.(\d+))?$/.exec(text) ?? []
  return integer === undefined ? undefined : BigInt(sign + integer + fraction.padEnd(18, '0').slice(0, 18))
}

export const DAY = 86_400

/**
 * If the value reads as a time from a month ago to five years ahead, gives its ticks per
 * second. Otherwise undefined.
 */
export function clockOf(value: Quantity, { time }: Block): bigint | undefined {
  const now = Math.floor(time / 1000)
  return [1n, 1000n, 1_000_000_000n].find(
    (unit) => value >= whole(now - 30 * DAY) * unit && value <= whole(now + 5 * 365 * DAY) * unit,
  )
}

export const isTime = (value: Quantity, block: Block) => clockOf(value, block) !== undefined

/**
 * Whether a value grows or shrinks tenfold. A change to zero always counts. A change from zero counts if the
 * new value is at least 10, or is a fraction of at least 0.1.
 */
export function isTenfold(before: Quantity, after: Quantity): boolean {
  const [from, to] = [abs(before), abs(after)]
  if (from === 0n) return to >= whole(10) || (to <= whole(1) && to * 10n >= whole(1) && to !== whole(1))
  return to >= from * 10n || to * 10n <= from
}
