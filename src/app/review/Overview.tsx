import type { TFunction } from 'i18next'
import { lazy, Suspense, useMemo } from 'react'
import { useTranslation } from 'react-i18next'
import type { ActionPlace } from '../../cards/actionName'
import type { CosmosMsg } from '../../core/cosmos/cosmosMsg'
import { observed } from '../../core/fork/Rehearsal'
import { messageFile } from '../../core/review/messageFile'
import { CopyButton } from '../../ui/CopyButton'
import { LazyAbroadSummary, LazyRehearsalSummary } from '../rehearsal/lazyParts'
import { mayStillRun } from '../../core/review/Review'
import { ErrorBoundary } from '../../ui/ErrorBoundary'
import { Fact } from '../../ui/Fact'
import { LoadFailure } from '../shell/LoadFailure'
import { ChangeSummary } from './ChangeSummary'
import { EffectList } from './EffectList'
import { ReviewSummary, type ReviewSummaryProps } from './ReviewSummary'

const PaymentHistory = lazy(() => import('./PaymentHistory'))

/** Puts the verdict, the warnings, the effects and the changes of a list together. */
export function Overview({ request, state, places }: ReviewSummaryProps) {
  const { t } = useTranslation()
  const { msgs } = request
  const { review } = state
  const observation = observed(review?.rehearsal)
  if (msgs.length === 0) return null

  return (
    <section className="panel overview" aria-label={t('review.title')}>
      <ReviewSummary {...{ request, state, places }} />
      <div className="stack tight">
        {places && <Fact label={t('review.contents')}>{contents(places, t)}</Fact>}
        {review && <EffectList review={review} />}
        {review?.abroad && <LazyAbroadSummary abroad={review.abroad} />}
        {review && review.verdict !== 'checking' && mayStillRun(review.stage) && (
          <ErrorBoundary fallback={(error, retry) => <LoadFailure error={error} onRetry={retry} />}>
            <Suspense>
              <PaymentHistory review={review} />
            </Suspense>
          </ErrorBoundary>
        )}
        {review && review.stage.name !== 'dropped' && <ChangeSummary review={review} />}
        {observation && <LazyRehearsalSummary observation={observation} />}
        <MessageDownload msgs={msgs} />
      </div>
    </section>
  )
}

function contents(places: ActionPlace[], t: TFunction): string {
  const counts = new Map<string | undefined, number>()
  for (const { label } of places) counts.set(label, (counts.get(label) ?? 0) + 1)
  return [...counts].map(([label, times]) => t('review.times', { replace: { label, times } })).join(', ')
}

/** The messages as a file, and that file's hash. */
function MessageDownload({ msgs }: { msgs: CosmosMsg[] }) {
  const { t } = useTranslation()
  const { text, sha256 } = useMemo(() => messageFile(msgs), [msgs])
  return (
    <Fact label={t('review.download.hash')}>
      <span className="mono">{sha256}</span>
      <CopyButton text={sha256} label={t('review.download.copy')} />{' '}
      <a href={`data:application/json,${encodeURIComponent(text)}`} download="messages.json">
        {t('review.download.link')}
      </a>
    </Fact>
  )
}
