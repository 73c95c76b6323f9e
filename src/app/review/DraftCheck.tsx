import { useMemo } from 'react'
import { useTranslation } from 'react-i18next'
import { type ActionPlace } from '../../cards/actionName'
import type { ProposalModule } from '../../core/daos/types'
import type { CosmosMsg } from '../../core/cosmos/cosmosMsg'
import { EffectList } from './EffectList'
import { ReviewSummary } from './ReviewSummary'
import { useReview } from './useReview'
import { useReviewRequest } from './useRun'

/** `actions` has the messages of each action of the editor, or undefined for one that is not complete. */
type Props = { actions: (CosmosMsg[] | undefined)[]; module?: ProposalModule }

/** What the complete actions of a draft would do. */
export function DraftCheck(props: Props) {
  return props.actions.some((msgs) => msgs?.length) ? <Check {...props} /> : null
}

function Check({ actions, module }: Props) {
  const { t } = useTranslation()
  const { msgs, places, incomplete } = useMemo(() => flatten(actions), [actions])
  const request = useReviewRequest(msgs, module)
  const state = useReview(request)
  const { review } = state
  if (request.sender === '' && !review?.warnings.length) return null

  const noVerdict = incomplete.length > 0 && (
    <p className="verdict verdict-lead">
      <span>
        <strong>{t('review.noVerdict')}</strong>
        <span className="verdict-hint">
          {t('review.leftOut', { count: incomplete.length, numbers: incomplete.join(', ') })}
        </span>
      </span>
    </p>
  )

  return (
    <section className="panel overview" aria-label={t('review.draftTitle')}>
      <ReviewSummary {...{ request, state, places }} instead={noVerdict || undefined} />
      {review?.effects && (
        <div className="stack tight">
          <EffectList review={review} />
        </div>
      )}
    </section>
  )
}

function flatten(actions: Props['actions']) {
  const msgs: CosmosMsg[] = []
  const places: ActionPlace[] = []
  const incomplete: number[] = []
  for (const [index, action] of actions.entries()) {
    if (action) places.push({ position: msgs.length, number: index + 1 })
    else incomplete.push(index + 1)
    msgs.push(...(action ?? []))
  }
  return { msgs, places, incomplete }
}
