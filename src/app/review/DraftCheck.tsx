import { useMemo } from 'react'
import { useTranslation } from 'react-i18next'
import type { ProposalModule } from '../../core/daos/types'
import type { CosmosMsg } from '../../core/cosmos/cosmosMsg'
import { useReview } from '../../state/review/useReview'
import { EffectList } from './EffectList'
import type { Outline } from './outline'
import { SimulationNotice } from './SimulationNotice'
import { useReviewRequest } from './useRun'
import { WarningSummary } from './WarningSummary'

/** `actions` has the messages of each action of the editor, or undefined for one that is not complete. */
type Props = { actions: (CosmosMsg[] | undefined)[]; module?: ProposalModule }

/** What the complete actions of a draft would do. */
export function DraftCheck(props: Props) {
  return props.actions.some((msgs) => msgs?.length) ? <Check {...props} /> : null
}

function Check({ actions, module }: Props) {
  const { t } = useTranslation()
  const { msgs, outline, incomplete } = useMemo(() => flatten(actions), [actions])
  const request = useReviewRequest(msgs, module)
  const state = useReview(request)
  const { review } = state
  if (request.sender === '' && !review?.warnings.length) return null

  return (
    <section className="panel overview" aria-label={t('review.draftTitle')}>
      <SimulationNotice request={request} state={state} outline={outline} />
      {incomplete.length > 0 && (
        <p className="muted">
          {t('review.leftOut', { count: incomplete.length, numbers: incomplete.join(', ') })}
        </p>
      )}
      {review && <WarningSummary warnings={review.warnings} outline={outline} />}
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
  const outline: Outline = []
  const incomplete: number[] = []
  for (const [index, action] of actions.entries()) {
    if (action) outline.push({ position: msgs.length, number: index + 1 })
    else incomplete.push(index + 1)
    msgs.push(...(action ?? []))
  }
  return { msgs, outline, incomplete }
}
