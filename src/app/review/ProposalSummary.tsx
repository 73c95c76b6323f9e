import { Suspense } from 'react'
import { DaoActionsProvider } from '../../actions/senders/DaoActionsProvider'
import { useReview } from '../../state/review/useReview'
import { ErrorBoundary } from '../../ui/ErrorBoundary'
import { Skeleton } from '../../ui/Skeleton'
import { useDao } from '../dao/useDao'
import type { ProposalProps } from '../proposal/types'
import { Overview } from './Overview'
import { useReviewRequest } from './useRun'

/** What a proposal does, in a few lines. Until an option has won, each option has a summary of its own. */
export function ProposalSummary(props: ProposalProps) {
  const dao = useDao()
  if (props.proposal.msgs.length === 0) return null
  // This waits for what the cards wait for, so that no simulation shares a batch with their queries.
  // Where those fail, the cards say so.
  return (
    <ErrorBoundary fallback={() => <Summary {...props} />}>
      <Suspense fallback={<Skeleton />}>
        <DaoActionsProvider dao={dao}>
          <Summary {...props} />
        </DaoActionsProvider>
      </Suspense>
    </ErrorBoundary>
  )
}

function Summary({ module, proposal }: ProposalProps) {
  const request = useReviewRequest(proposal.msgs, module, proposal)
  return <Overview request={request} state={useReview(request)} />
}
