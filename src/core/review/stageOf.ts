import type { CosmosMsg } from '../cosmos/cosmosMsg'
import { sameJson } from '../cosmos/json'
import type { Proposal } from '../daos/proposal'
import type { ProposalExecution } from '../daos/types'
import type { Stage } from './Review'

const FINAL_STATUSES = ['rejected', 'closed', 'vetoed', 'execution_failed']

/** Whether these are the messages that executing the proposal runs, and not those of another option. */
export function isDecided(msgs: CosmosMsg[], { msgs: decided, options, winner }: Proposal): boolean {
  return !options || (winner !== undefined && sameJson(msgs, decided))
}

/** How far one of a proposal's lists has come. */
export function stageOf(msgs: CosmosMsg[], proposal: Proposal, execution?: ProposalExecution | null): Stage {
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
