import {
  type Difference,
  reviewDifferences,
  type ToBeSigned,
  signedDifferences,
  subjectOf,
} from './differences'
import { lacksAnswer, needsOverride, type Purpose } from './needsOverride'
import type { Review } from './Review'

export type ReviewedList = ToBeSigned & { review?: Review; failure?: string }

/** The result of reading a list again just before signing. If it `isRisky`, the user must override. */
export type SigningObstacle = ReviewedList & {
  differences: Difference[]
  /**
   * The values (by `subjectOf`) that have stopped the user twice in a row. After an override
   * they may keep changing.
   */
  moving: string[]
  hasFailed: boolean
  isRisky: boolean
  stops: boolean
}

type Readings = {
  /** The list as the user first saw it, or as they were last told of it. */
  seen?: ReviewedList
  /** What is on screen, and so would be signed. */
  onScreen?: ToBeSigned
  now: ReviewedList
  /** What stopped the user last. */
  told?: SigningObstacle
  /** The override box that the user has ticked. */
  accepted?: SigningObstacle
}

/** Whether a list may be signed, and if not, why. */
export function findObstacle(
  purpose: Purpose,
  { seen, onScreen, now, told, accepted }: Readings,
): SigningObstacle {
  const { msgs, review, failure } = now
  // After an override, compare with the review that the override box showed, even if the page
  // has updated since.
  const shown = accepted && accepted.failure === undefined ? accepted : seen
  const counts = (one: Difference) => !accepted?.moving.includes(subjectOf(one) ?? '')
  const [sinceShown = [], sinceDrawn = []] = [shown, onScreen].map((one) =>
    signedDifferences(one ?? { msgs: [] }, now).filter(counts),
  )
  const differences = [
    ...(sinceShown.length > 0 ? sinceShown : sinceDrawn),
    ...(review && failure === undefined ? reviewDifferences(shown?.review, review).filter(counts) : []),
  ]
  if (onScreen?.status !== now.status && now.status)
    differences.unshift({ kind: 'status', status: now.status })

  const earlier = told?.differences.map(subjectOf) ?? []
  const again = differences.flatMap((one) => subjectOf(one) ?? []).filter((one) => earlier.includes(one))
  const moving = [...(accepted?.moving ?? []), ...again]
  const hasFailed = failure !== undefined || (review !== undefined && lacksAnswer(review))
  const isRisky = hasFailed || moving.length > 0 || (msgs.length > 0 && needsOverride(review, purpose))
  const stops = differences.length > 0 || (isRisky && accepted?.hasFailed !== hasFailed)
  return { ...now, differences, moving, hasFailed, isRisky, stops }
}
