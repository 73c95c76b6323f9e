import type { ReactNode } from 'react'
import { useTranslation } from 'react-i18next'
import type { ActionPlace } from '../../cards/actionName'
import { mayStillRun, type ReviewRequest } from '../../core/review/Review'
import { accountedText, summaryPhrases } from '../../core/review/summary/summaryPhrases'
import { type ReviewState, verdictOfState } from '../../state/review/ReviewState'
import { LazyRehearsalNotice } from '../rehearsal/lazyParts'
import { Findings } from './Findings'
import { PhraseText } from './PhraseText'
import { SimulationNotice } from './SimulationNotice'
import { VerdictLine } from './VerdictLine'
import './review.css'

export type ReviewSummaryProps = { request: ReviewRequest; state: ReviewState; places?: ActionPlace[] }

/**
 * What leads every summary: the verdict, what the list does, the simulation and the reasons. `instead` takes
 * the verdict's place.
 */
export function ReviewSummary({ instead, ...props }: ReviewSummaryProps & { instead?: ReactNode }) {
  const { state, places } = props
  const { review } = state
  const { t, i18n } = useTranslation()
  const words = { t, language: i18n.language }
  const summary = review && !instead ? summaryPhrases(words, review) : []
  // While the review runs, what it has not fetched yet is not shown as a gap.
  const gaps = review?.verdict === 'checking' ? [] : review?.gaps
  return (
    <>
      {instead ?? (
        <VerdictLine
          verdict={verdictOfState(state)}
          size="lead"
          isOver={!mayStillRun(props.request.stage)}
          basis={review && accountedText(words, review)}
        />
      )}
      {summary.length > 0 && (
        <p className="summary-lead" data-summary>
          {summary.map((phrase, index) => (
            <span key={index}>
              <PhraseText {...phrase} short />{' '}
            </span>
          ))}
        </p>
      )}
      <SimulationNotice {...props} />
      {review?.rehearsal && <LazyRehearsalNotice rehearsal={review.rehearsal} />}
      {review && <Findings warnings={review.warnings} gaps={gaps} places={places} />}
    </>
  )
}
