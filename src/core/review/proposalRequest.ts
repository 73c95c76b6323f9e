import type { Proposal } from '../daos/proposal'
import type { ProposalExecution } from '../daos/types'
import type { ReviewRequest, Run } from './Review'
import { stageOf } from './stageOf'

/** The request to review one of a proposal's lists. Its page, its row and the commands must all ask the same. */
export function proposalRequest(
  run: Run,
  proposal: Proposal,
  execution?: ProposalExecution | null,
): ReviewRequest {
  return {
    ...run,
    proposalId: proposal.id,
    proposer: proposal.proposer,
    proposedAt: proposal.startHeight,
    stage: stageOf(run.msgs, proposal, execution),
  }
}
