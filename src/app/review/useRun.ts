import { useContext, useMemo } from 'react'
import { ActionsContext } from '../../actions/useActions'
import type { Proposal } from '../../core/daos/proposal'
import { executionSelector } from '../../state/daos/proposalSelectors'
import { findAdapter, PROPOSAL_ADAPTERS } from '../../core/daos/registry'
import type { Dao, ProposalExecution, ProposalModule } from '../../core/daos/types'
import type { CosmosMsg } from '../../core/cosmos/cosmosMsg'
import { sameJson } from '../../core/cosmos/json'
import type { ReviewRequest, Run, Stage } from '../../core/review/Review'
import { useOptional } from '../../state/useOptional'
import { useDao } from '../dao/useDao'

const FINAL_STATUSES = ['rejected', 'closed', 'vetoed', 'execution_failed']

/** Who would run messages on this page. A DAO with no module given runs them through its first. */
export function useRunner(given?: ProposalModule): Omit<Run, 'msgs'> {
  const dao = (useDao() as Dao | null | undefined) ?? undefined
  const wallet = useContext(ActionsContext)?.options.address
  const module =
    given ?? dao?.proposalModules.find((one) => one.enabled && findAdapter(PROPOSAL_ADAPTERS, one))
  const sender = dao?.address ?? wallet ?? ''
  return useMemo(() => ({ sender, dao, module }), [sender, dao, module])
}

/** Whether these are the messages that executing the proposal runs, and not those of another option. */
export function isDecided(msgs: CosmosMsg[], { msgs: decided, options, winner }: Proposal): boolean {
  return !options || (winner !== undefined && sameJson(msgs, decided))
}

export function useReviewRequest(
  msgs: CosmosMsg[],
  module?: ProposalModule,
  proposal?: Proposal,
): ReviewRequest {
  const runner = useRunner(module)
  const isExecuted = module && proposal?.status === 'executed'
  const execution = useOptional(isExecuted ? executionSelector({ module, id: proposal.id }) : undefined)
  return useMemo(
    () => ({ ...runner, msgs, stage: proposal ? stageOf(msgs, proposal, execution) : { name: 'draft' } }),
    [runner, msgs, proposal, execution],
  )
}

function stageOf(msgs: CosmosMsg[], proposal: Proposal, execution?: ProposalExecution | null): Stage {
  const { status, expiration, veto } = proposal
  const hasLost = status !== 'open' && proposal.winner !== undefined && !isDecided(msgs, proposal)
  if (FINAL_STATUSES.includes(status) || hasLost) return { name: 'dropped' }
  if (status === 'passed') return { name: 'passed' }
  if (status !== 'executed') return { name: 'voting', ends: expiration, timelock: veto?.timelock }
  return {
    name: 'executed',
    execution: execution && { height: execution.tx.height, events: execution.events },
  }
}
