import { errorMessage } from '../../core/cosmos/errorMessage'
import type { Review, Verdict } from '../../core/review/Review'
import type { QueryState } from '../QueryCache'

/** `failure` says why the code that reviews could not be loaded or run. */
export type ReviewState = { review?: Review; failure?: string; busy: boolean }

/** After a failure, the warnings of the last complete review stay, marked as old. */
export function toReviewState({ value: review, failure, isBusy: busy }: QueryState<Review>): ReviewState {
  if (!failure) return { review, busy }
  const old = review?.verdict !== 'checking'
  const kept = review && { ...review, warnings: review.warnings.map((warning) => ({ ...warning, old })) }
  return { review: kept, failure: errorMessage(failure.error), busy }
}

export function verdictOfState({ review, failure }: ReviewState): Verdict {
  if (failure === undefined) return review?.verdict ?? 'checking'
  return review?.warnings.some(({ severity }) => severity === 'danger') ? 'risk' : 'incomplete'
}
