import { sameMsgs } from '../cosmos/cosmosMsg'
import type { Proposal, ProposalContent } from '../daos/proposal'
import type { ProposalExecution } from '../daos/types'
import type { ReviewRequest, Run } from './Review'
import { stageOf } from './stageOf'

/**
 * The request to review one of a proposal's lists. Its page, its row and the commands must all ask the same.
 */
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
    text: textAbout(run, proposal),
    stage: stageOf(run.msgs, proposal, execution),
  }
}

/** What a proposal says of one of its lists: its own words, and those of that list's option. */
export function textAbout({ msgs }: Pick<Run, 'msgs'>, content: ProposalContent): string {
  const options = content.options?.filter((option) => sameMsgs(option.msgs, msgs)) ?? []
  return [content, ...options].flatMap(({ title, description }) => [title, description]).join('\n')
}
