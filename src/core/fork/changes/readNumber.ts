import { toDecimalText } from '../../cosmos/amount'
import { decimalAtomics, DECIMAL_ONE } from '../../cosmos/decimal'
import type { Readable } from './Readable'

// Storage has no types, so the name of a field is all that says what a number counts.

const words = (list: string) => new RegExp(`(^|_)(${list})(_|$)`, 'i')

const SHARE = words(
  'fees?|commission|tax|spread|slippage|share|quorum|threshold|discount|ltv|apr|apy|interest',
)
const RATE = words('rate|ratio')
/** Contracts disagree on whether `2.5` under such a name is 2.5% or 250%. */
const IN_HUNDREDTHS = words('percent|percentage|pct')
const BASIS_POINTS = words('bps|basis_points')
const DURATION = words(
  'period|duration|interval|delay|timelock|cooldown|ttl|window|timeout|lock_?time|seconds|secs',
)
const SECONDS = words('seconds|secs')
const BLOCKS = words('blocks?|height')
const OTHER_UNIT = words('ms|millis|nanos|minutes|hours|days|weeks|months|years|epochs?|per|outside|inside')
const MOMENT = words('time|timestamp|at|date|deadline|expir[a-z]*|until|since|start|end|updated|created|last')
const NO_CLOCK = words(
  'id|index|count|amount|price|balance|rewards?|fees?|rate|supply|shares?|total|limit|max_amount',
)

/** Seconds since 1970 have ten digits from 2001 to 2286. Milliseconds have three more, and so on. */
const CLOCK_DIGITS = [10, 13, 16, 19]

/**
 * A whole or decimal number under a field's name. `isQuoted` where it is stored as a string, as a Decimal is.
 */
export function readNumber(text: string, name: string, isQuoted: boolean): Readable {
  const isWhole = /^\d+$/.test(text)
  if (isWhole && BASIS_POINTS.test(name)) return { kind: 'percent', decimal: toDecimalText(text, 4) }
  if (isQuoted && isShare(text, name, isWhole)) return { kind: 'percent', decimal: text }
  if (!isWhole || NO_CLOCK.test(name)) return { kind: 'number', text }

  const isMoment = /timestamp|_at$/.test(name) || (MOMENT.test(name) && !DURATION.test(name))
  if (isMoment && !BLOCKS.test(name) && CLOCK_DIGITS.includes(text.length))
    return { kind: 'time', millis: Number(text.padEnd(13, '0').slice(0, 13)) }
  if (
    isMoment ||
    !DURATION.test(name) ||
    OTHER_UNIT.test(name) ||
    /^(current|next|num)_|_(start|end)$/.test(name)
  )
    return { kind: 'number', text }
  if (BLOCKS.test(name)) return { kind: 'duration', unit: 'height', count: text }
  return { kind: 'duration', unit: 'time', count: text, ...(!SECONDS.test(name) && { isAssumed: true }) }
}

/**
 * A whole number under `fee` may be an amount, and under `fee_rate` it may be in any scale,
 * unless it is 0 or 1.
 */
function isShare(text: string, name: string, isWhole: boolean): boolean {
  const atomics = decimalAtomics(text)
  if (atomics === undefined) return false
  if (name === 'percent') return true
  if (!SHARE.test(name) || IN_HUNDREDTHS.test(name) || /index|growth|amount|price|per_/.test(name))
    return false
  return RATE.test(name) ? !isWhole || atomics <= DECIMAL_ONE : !isWhole && atomics < DECIMAL_ONE
}
