import { refreshReviews } from '../../../state/review/LiveReview'
import type { WarningCheck } from './WarningCheck'

export type { WarningCheck }

export type CheckSource = { source: string; checks: WarningCheck[] }

const registered = new Set<CheckSource>()

/** Adds checks to the built-in ones, and gives the function that takes them away again. */
export function registerWarningChecks(source: string, checks: WarningCheck[]): () => void {
  const entry = { source, checks }
  registered.add(entry)
  // A plugin can arrive after a proposal is on screen.
  if (checks.length > 0) refreshReviews()
  return () => void registered.delete(entry)
}

export function registeredChecks(): CheckSource[] {
  return [...registered]
}
