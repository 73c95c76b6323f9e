import type { ReactNode } from 'react'
import type { ActionPlace } from '../../cards/actionName'
import { mayStillRun, type ReviewRequest } from '../../core/review/Review'
import { type ReviewState, verdictOfState } from '../../state/review/ReviewState'
import { LazyRehearsalNotice } from '../rehearsal/lazyParts'
import { Findings } from './Findings'
import { SimulationNotice } from './SimulationNotice'
import { VerdictLine } from './VerdictLine'
import './review.css'

export type JudgementProps = { request: ReviewRequest; state: ReviewState; places?: ActionPlace[] }

/** What leads every summary: the verdict, the simulation under it, and the reasons. `instead` takes the verdict's place. */
export function Judgement({ instead, ...props }: JudgementProps & { instead?: ReactNode }) {
  const { state, places } = props
  const { review } = state
  // While the review runs, what it has not fetched yet is no gap.
  const gaps = review?.verdict === 'checking' ? [] : review?.gaps
  return (
    <>
      {instead ?? (
        <VerdictLine verdict={verdictOfState(state)} size="lead" isOver={!mayStillRun(props.request.stage)} />
      )}
      <SimulationNotice {...props} />
      {review?.rehearsal && <LazyRehearsalNotice rehearsal={review.rehearsal} />}
      {review && <Findings warnings={review.warnings} gaps={gaps} places={places} />}
    </>
  )
}
