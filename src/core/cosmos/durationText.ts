import type { TFunction } from 'i18next'
import { formatAmount, isBaseUnits } from './amount'

/** From the largest. Months and years are left out, because their length varies. */
export const SECONDS_IN = { day: 86_400n, hour: 3_600n, minute: 60n, second: 1n }

/** A duration with nothing rounded away, such as "2 days, 1 second". */
export function durationText(
  t: TFunction,
  language: string,
  { unit, count }: { unit: 'time' | 'height'; count: string },
): string {
  if (!isBaseUnits(count)) return count
  const say = (name: string, number: bigint) =>
    t(`ui.duration.${name}`, { count: Number(number), number: formatAmount(number, 0, language) })
  if (unit === 'height') return say('block', BigInt(count))

  const parts: string[] = []
  let rest = BigInt(count)
  for (const [name, size] of Object.entries(SECONDS_IN)) {
    if (rest >= size) parts.push(say(name, rest / size))
    rest %= size
  }
  return parts.length > 0 ? parts.join(', ') : say('second', 0n)
}
