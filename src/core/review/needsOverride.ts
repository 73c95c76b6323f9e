import type { Review } from './Review'

/** What a signature is for. `send` is an account's own transaction. */
export type Purpose = 'submit' | 'execute' | 'vote' | 'send'

/**
 * Whether a member must override before going on: wherever the node did not answer, and before the DAO is put at a
 * risk. An execution that could not be simulated is one, unless a failure is known not to end the proposal for good.
 */
export function needsOverride(review: Review | undefined, purpose: Purpose): boolean {
  if (!review || review.unanswered) return true
  const { verdict, simulation, closesOnFailure } = review
  const isBlind = simulation?.outcome === 'unchecked' && closesOnFailure !== false
  return purpose === 'execute' ? verdict === 'risk' || isBlind : purpose === 'submit' && verdict === 'risk'
}
