import type { Review } from './Review'
import { plainReason } from './simulation/plainReason'

/** What a signature is for. `send` is an account's own transaction. */
export type Purpose = 'submit' | 'execute' | 'vote' | 'send'

/**
 * Whether the node failed to answer. One that runs no simulations has answered, and will say so every time. Another
 * chain's node is only a gap, since it must hold up nothing here.
 */
export function lacksAnswer({ gaps }: Review): boolean {
  return gaps.some(
    ({ unanswered, isRemote, reason = '' }) =>
      unanswered && !isRemote && plainReason(reason) !== 'cannotSimulate',
  )
}

/**
 * Whether a member must override before putting the DAO at a risk. An execution that could not be simulated is one,
 * unless it is known that a failure would not end the proposal for good.
 */
export function needsOverride(review: Review | undefined, purpose: Purpose): boolean {
  if (!review) return true
  const { verdict, simulation, closesOnFailure } = review
  const isBlind = simulation?.outcome === 'unchecked' && closesOnFailure !== false
  return purpose === 'execute' ? verdict === 'risk' || isBlind : purpose === 'submit' && verdict === 'risk'
}
