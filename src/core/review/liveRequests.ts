import type { Proposal } from '../daos/proposal'
import type { Dao, ProposalModule } from '../daos/types'
import { mayStillRun, type ReviewRequest, type Verdict } from './Review'
import { stageOf } from './stageOf'

/** The requests to review those of a proposal's lists that may still run. */
export function liveRequests(dao: Dao, module: ProposalModule, proposal: Proposal): ReviewRequest[] {
  const { id: proposalId, proposer } = proposal
  return (proposal.options ?? [proposal])
    .map(({ msgs }) => ({
      sender: dao.address,
      dao,
      module,
      msgs,
      proposer,
      proposalId,
      stage: stageOf(msgs, proposal),
    }))
    .filter(({ msgs, stage }) => msgs.length > 0 && mayStillRun(stage))
}

/** One verdict for a proposal with several options. */
export function gravestVerdict(verdicts: Verdict[]): Verdict {
  return (
    (['risk', 'checking', 'incomplete', 'caution'] as const).find((one) => verdicts.includes(one)) ?? 'clear'
  )
}
