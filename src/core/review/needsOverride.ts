import type { Review } from './Review'
import { plainReason } from './simulation/plainReason'

/** What a signature is for. `send` is an account's own transaction. */
export type Purpose = 'submit' | 'execute' | 'vote' | 'send'

/**
 * Whether the review lacks an answer from the node. A node that refuses all simulations has answered. Another
 * chain's node does not count, since it must not block signing here.
 */
export function lacksAnswer({ gaps }: Review): boolean {
  return gaps.some(
    ({ unanswered, isRemote, reason = '' }) =>
      unanswered && !isRemote && plainReason(reason) !== 'cannotSimulate',
  )
}

/**
 * Whether a member must override a warning before signing. That is so at a risk, and for an execution that
 * could not be simulated, unless a failure is known not to close the proposal for good.
 */
export function needsOverride(review: Review | undefined, purpose: Purpose): boolean {
  if (!review) return true
  const { verdict, simulation, closesOnFailure } = review
  const isBlind = simulation?.outcome === 'unchecked' && closesOnFailure !== false
  return purpose === 'execute' ? verdict === 'risk' || isBlind : purpose === 'submit' && verdict === 'risk'
}
