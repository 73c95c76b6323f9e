import type { TimeOf } from './details'
import type { LedgerEntry } from './LedgerEntry'

/** In milliseconds. `from` is within the period, and `until` just after it. */
export type Period = { from?: number; until?: number }

/**
 * The blocks of a period: from `first`, and below `end`. Blocks below `undatedBelow` have no known time, and
 * may belong to it too.
 */
type Bounds = Period & { first: number; end: number; undatedBelow: number }

export const heightsOf = (lines: { height: number }[]) =>
  [...new Set(lines.map(({ height }) => height))].sort((a, b) => a - b)

/**
 * Counts by binary search how many of these ascending heights come before `time`. A block without a time was
 * pruned, so it counts as earlier than any that has one.
 */
export async function countBefore(heights: number[], time: number, timeOf: TimeOf): Promise<number> {
  let [low, high] = [0, heights.length]
  while (low < high) {
    const middle = (low + high) >> 1
    if (((await timeOf(heights[middle] ?? 0)) ?? -Infinity) < time) low = middle + 1
    else high = middle
  }
  return low
}

/** Finds which of these blocks lie in a period. */
export async function boundsOf(heights: number[], period: Period, timeOf: TimeOf): Promise<Bounds> {
  const { from, until } = period
  const start = from === undefined ? 0 : await countBefore(heights, from, timeOf)
  const stop = until === undefined ? heights.length : await countBefore(heights, until, timeOf)
  const at = (index: number) => heights[index] ?? (heights.at(-1) ?? 0) + 1
  // A block without a time is known to be before a bound only if a later block with a time is before it too.
  const counts = [from === undefined ? 0 : start, until === undefined ? 0 : stop].filter((count) => count > 0)
  const lasts = await Promise.all(counts.map((count) => timeOf(at(count - 1))))
  const undated = Math.max(0, ...counts.filter((_, index) => lasts[index] === null))
  return {
    ...period,
    first: at(Math.max(start, undated)),
    end: at(stop),
    undatedBelow: undated > 0 ? at(undated) : 0,
  }
}

export function isWithin(
  { time, height }: LedgerEntry,
  { from = -Infinity, until = Infinity, first, end }: Bounds,
): boolean {
  return time === undefined ? height >= first && height < end : time >= from && time < until
}

export const PERIODS = [
  'thisMonth',
  'lastMonth',
  'thisQuarter',
  'lastQuarter',
  'thisYear',
  'lastYear',
] as const

/** The first and last day of a named period, by the reader's calendar, as `2027-01-31`. */
export function daysOf(name: (typeof PERIODS)[number], now: number): { from: string; to: string } {
  const today = new Date(now)
  const months = name.endsWith('Month') ? 1 : name.endsWith('Quarter') ? 3 : 12
  const start = today.getMonth() - (today.getMonth() % months) - (name.startsWith('last') ? months : 0)
  const day = (month: number, date: number) =>
    new Date(Date.UTC(today.getFullYear(), month, date)).toISOString().slice(0, 10)
  return { from: day(start, 1), to: day(start + months, 0) }
}

/**
 * The period from the start of one of the reader's days to the end of another. Text that is
 * no day sets no bound.
 */
export function periodOf(from: string, to: string): Period {
  const startOf = (day: string, later: number) => {
    const date = new Date(/^\d{4}-\d\d-\d\d$/.test(day) ? `${day}T00:00` : NaN)
    const time = date.setDate(date.getDate() + later)
    return Number.isNaN(time) ? undefined : time
  }
  return { from: startOf(from, 0), until: startOf(to, 1) }
}
