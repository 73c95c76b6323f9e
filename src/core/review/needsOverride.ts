import type { Review } from './Review'

/**
 * Whether a member must override before going on: at a risk, and before an execution that could not be simulated,
 * unless it is known that a failure would not end the proposal for good.
 */
export function needsOverride(review: Review | undefined, purpose: 'submit' | 'execute'): boolean {
  if (!review) return true
  const { verdict, simulation, closesOnFailure } = review
  const isBlind = simulation?.outcome === 'unchecked' && closesOnFailure !== false
  return verdict === 'risk' || (purpose === 'execute' && isBlind)
}
