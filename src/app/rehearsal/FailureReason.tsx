import { useTranslation } from 'react-i18next'
import { actionName } from '../../cards/actionName'
import { observed } from '../../core/fork/Rehearsal'
import type { ProposalProps } from '../proposal/types'
import { ChainRefusal } from '../review/ChainRefusal'
import { useReview } from '../review/useReview'
import { useReviewRequest } from '../review/useRun'
import { WithPlaces } from '../review/WithPlaces'

/**
 * Which action failed and why, found by a replay, since a chain records only an error code. Shows `recorded`
 * until the replay ends.
 */
export function FailureReason({ module, proposal, recorded }: ProposalProps & { recorded: string }) {
  const { t } = useTranslation()
  const { review } = useReview(useReviewRequest(proposal.msgs, module, proposal))
  const outcome = observed(review?.rehearsal)?.now.outcome
  if (outcome?.name !== 'fails') return <ChainRefusal reason={recorded} />
  const { position, reason } = outcome
  return (
    <span data-failure={position}>
      {position !== undefined && (
        <WithPlaces msgs={proposal.msgs}>
          {(places) => (
            <strong>
              {t('rehearsal.failedAt', { replace: { action: actionName(t, position, places) } })}
            </strong>
          )}
        </WithPlaces>
      )}{' '}
      <ChainRefusal reason={reason} />
    </span>
  )
}
