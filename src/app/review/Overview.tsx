import type { TFunction } from 'i18next'
import { useTranslation } from 'react-i18next'
import type { ReviewState } from '../../state/review/LiveReview'
import type { ReviewRequest } from '../../core/review/Review'
import { Fact } from '../../ui/Fact'
import { ChangeSummary } from './ChangeSummary'
import { EffectList } from './EffectList'
import { MessageDownload } from './MessageDownload'
import { type Outline, useOutline } from './outline'
import { SimulationNotice } from './SimulationNotice'
import { WarningSummary } from './WarningSummary'
import './review.css'

type Props = { request: ReviewRequest; state: ReviewState }

/** Puts the simulation, the warnings, the effects and the changes of a list together. */
export function Overview({ request, state }: Props) {
  const { t } = useTranslation()
  const { msgs, stage } = request
  const outline = useOutline(msgs)
  const { review } = state
  if (msgs.length === 0) return null

  return (
    <section className="panel overview" aria-label={t('review.title')}>
      <SimulationNotice request={request} state={state} outline={outline} />
      {review && <WarningSummary warnings={review.warnings} outline={outline} />}
      <div className="stack tight">
        {outline && <Fact label={t('review.contents')}>{contents(outline, t)}</Fact>}
        {review && <EffectList review={review} />}
        {review && <ChangeSummary changes={review.changes} />}
        {stage.name === 'executed' && review?.baseline === null && !review.unanswered && (
          <p className="muted">
            {t(stage.execution ? 'review.baseline.pruned' : 'review.baseline.noTransaction')}
          </p>
        )}
        <MessageDownload msgs={msgs} />
      </div>
    </section>
  )
}

function contents(outline: Outline, t: TFunction): string {
  const counts = new Map<string | undefined, number>()
  for (const { label } of outline) counts.set(label, (counts.get(label) ?? 0) + 1)
  return [...counts].map(([label, times]) => t('review.times', { replace: { label, times } })).join(', ')
}
