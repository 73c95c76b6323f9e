import type { Proposal } from '../../core/daos/proposal'
import { executionSelector } from '../../state/daos/proposalSelectors'
import { useOptional } from '../../state/useOptional'
import type { ProposalProps } from './types'

export function wasExecuted({ status }: Proposal): boolean {
  return status === 'executed' || status === 'execution_failed'
}

/** Undefined before execution and while loading; null where the node cannot find the transaction. */
export function useProposalExecution({ module, proposal }: ProposalProps) {
  return useOptional(wasExecuted(proposal) ? executionSelector({ module, id: proposal.id }) : undefined)
}
