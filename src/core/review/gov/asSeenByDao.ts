import { distinctBy } from '../../cosmos/distinctBy'
import { completedActions, observed } from '../../fork/Rehearsal'
import type { Facts, Review } from '../Review'
import type { Warning } from '../warnings/WarningCheck'

/** Warnings that concern the whole proposal, since it will not or may not do what it seems to. */
const OF_THE_WHOLE = ['failsOnFork', 'failsLater', 'failedExecution', 'neverEnds', 'unreadableMessage']

/** Leaves out the warnings of each message that was rehearsed, and that touches nothing of the DAO's. */
export function asSeenByDao(
  { seenBy, rehearsal }: Facts,
  warnings: Warning[],
): Pick<Review, 'warnings' | 'touches'> {
  if (!seenBy) return { warnings }
  const seen = observed(rehearsal)
  const runs = seen ? [seen.now, ...seen.later] : []
  const touches = distinctBy(
    [...seenBy.named, ...runs.flatMap(({ ours }) => ours?.touched ?? [])],
    ({ position, address }) => `${position} ${address}`,
  ).sort((a, b) => a.position - b.position)
  const rehearsed = seen && !seen.disagreement ? completedActions(seen.now) : 0
  const concernsUs = ({ code, path: [position = Infinity] }: Warning) =>
    position >= rehearsed || OF_THE_WHOLE.includes(code) || touches.some((one) => one.position === position)
  return { warnings: warnings.filter(concernsUs), touches }
}
