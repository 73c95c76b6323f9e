import type { ProposalProps } from '../proposal/types'
import { Overview } from './Overview'
import { useReview } from './useReview'
import { useReviewRequest } from './useRun'
import { WithPlaces } from './WithPlaces'

/** What a proposal does, in a few lines. Until an option has won, each option has a summary of its own. */
export function ProposalSummary(props: ProposalProps) {
  return props.proposal.msgs.length > 0 && <Summary {...props} />
}

function Summary({ module, proposal }: ProposalProps) {
  const request = useReviewRequest(proposal.msgs, module, proposal)
  const state = useReview(request)
  return (
    <WithPlaces msgs={proposal.msgs}>{(places) => <Overview {...{ request, state, places }} />}</WithPlaces>
  )
}
