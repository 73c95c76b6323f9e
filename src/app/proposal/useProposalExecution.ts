import { wasExecuted } from '../../core/daos/wasExecuted'
import { executionSelector } from '../../state/daos/proposalSelectors'
import { useOptional } from '../../state/useOptional'
import type { ProposalProps } from './types'

/** Undefined before execution and while loading; null where the node cannot find the transaction. */
export function useProposalExecution({ module, proposal }: ProposalProps) {
  return useOptional(wasExecuted(proposal) ? executionSelector({ module, id: proposal.id }) : undefined)
}
