import { wasExecuted } from '../../core/daos/wasExecuted'
import { executionSelector } from '../../state/daos/proposalSelectors'
import { useOptional } from '../../state/useOptional'
import type { ProposalProps } from './types'

/**
 * The transaction that executed the proposal. Undefined before execution and while loading, and null if the
 * node cannot find it.
 */
export function useProposalExecution({ module, proposal }: ProposalProps) {
  return useOptional(wasExecuted(proposal) ? executionSelector({ module, id: proposal.id }) : undefined)
}
