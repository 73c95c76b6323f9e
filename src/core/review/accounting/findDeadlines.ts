import type { Finding } from '../../fork/Rehearsal'
import { fieldOf } from './entries'
import type { ActionEvidence, Evidence } from './Evidence'
import { finding } from './finding'
import { exchangeOf, isOurs, isOurWallet } from './holdings'
import { abs, clockOf, DAY, type Quantity, whole } from './quantities'
import { numbersIn } from './statements'

/** A date that moves by fewer days may just be a period's end that rolls over. */
const LEAST_DAYS = 32
/**
 * The units in which a message may give a length of time, in seconds: a second, a block, an
 * hour and up to a year.
 */
const LENGTHS = [1, 6, 3600, DAY, 7 * DAY, 30 * DAY, 365 * DAY].map(BigInt)

/**
 * Reports future dates in our contracts or positions that move far, unless the message gives
 * that date or length.
 */
export function findDeadlines(evidence: Evidence, action: ActionEvidence): Finding[] {
  // A payment is expected to extend a date, as with a subscription or a stream.
  if (exchangeOf(evidence, action).paid.length > 0) return []
  const now = whole(Math.floor(evidence.block.time / 1000))
  const given = numbersIn(action.statement)
  const isGiven = (length: Quantity, clock: bigint) =>
    given.some((one) =>
      [one / clock, ...LENGTHS.map((unit) => one * unit)].some((meant) => abs(meant - length) * 4n <= length),
    )

  return action.entries.flatMap((entry) =>
    entry.after.flatMap((leaf) => {
      const { contract, before, last } = entry
      const [from, to] = [before.find(({ id }) => id === leaf.id)?.quantity, leaf.quantity]
      const clock = from && clockOf(from, evidence.block)
      if (!from || !clock || to === undefined || from / clock <= now) return []
      const [old, next] = [from / clock, to / clock]
      const isOurBusiness =
        isOurs(evidence, contract) || leaf.holders.some((one) => isOurWallet(evidence, one))
      const lasts = last.some(({ id, text }) => id === leaf.id && text === leaf.text)
      if (!isOurBusiness || !lasts || abs(next - old) < whole(LEAST_DAYS * DAY)) return []
      // An amount can look like a date. Skip a number that changes while tokens move, or that
      // drops far below today's date.
      if (action.flows.length > 0 || next * 2n < now) return []
      const isStated =
        given.some((one) => [to, next].some((date) => abs(one - date) * 1000n <= date)) ||
        [next - old, next - now].some((length) => isGiven(abs(length), clock))
      if (isStated) return []
      const dates = { before: String(old / whole(1)), after: String(next / whole(1)) }
      const params = { context: 'date', contract, field: fieldOf(entry, leaf), ...dates }
      return [finding(action, 'unstatedSetting', 'warning', params)]
    }),
  )
}
