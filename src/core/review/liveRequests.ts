import type { Proposal } from '../daos/proposal'
import type { Dao, ProposalModule } from '../daos/types'
import { proposalRequest } from './proposalRequest'
import { mayStillRun, type ReviewRequest, type Verdict } from './Review'

/**
 * Reviews are repeated this often, since a verdict can change while the proposal does not, as when the
 * treasury is spent.
 */
export const REVIEW_AGAIN_MS = 600_000

/** The requests to review those of a proposal's lists that may still run. */
export function liveRequests(dao: Dao, module: ProposalModule, proposal: Proposal): ReviewRequest[] {
  return (proposal.options ?? [proposal])
    .map(({ msgs }) => proposalRequest({ msgs, sender: dao.address, dao, module }, proposal))
    .filter(({ msgs, stage }) => msgs.length > 0 && mayStillRun(stage))
}

/** One verdict for a proposal with several options. */
export function gravestVerdict(verdicts: Verdict[]): Verdict {
  return (
    (['risk', 'checking', 'incomplete', 'caution'] as const).find((one) => verdicts.includes(one)) ?? 'clear'
  )
}
