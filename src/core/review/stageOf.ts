import type { CosmosMsg } from '../cosmos/cosmosMsg'
import { sameJson } from '../cosmos/json'
import type { Proposal } from '../daos/proposal'
import type { ProposalExecution } from '../daos/types'
import type { Stage } from './Review'

const FINAL_STATUSES = ['rejected', 'closed', 'vetoed']

/** Whether these are the messages that executing the proposal runs, and not those of another option. */
export function isDecided(msgs: CosmosMsg[], { msgs: decided, options, winner }: Proposal): boolean {
  return !options || (winner !== undefined && sameJson(msgs, decided))
}

/** How far one of a proposal's lists has come. */
export function stageOf(msgs: CosmosMsg[], proposal: Proposal, found?: ProposalExecution | null): Stage {
  const { status, expiration, veto } = proposal
  const hasLost = status !== 'open' && proposal.winner !== undefined && !isDecided(msgs, proposal)
  const execution = found && { height: found.tx.height, events: found.events, place: found.place }
  if (hasLost) return { name: 'dropped' }
  if (status === 'execution_failed') return { name: 'dropped', execution }
  if (FINAL_STATUSES.includes(status)) return { name: 'dropped' }
  if (status === 'passed') return { name: 'passed' }
  if (status === 'executed') return { name: 'executed', execution }
  return { name: 'voting', ends: expiration, timelock: veto?.timelock, opensUntil: proposal.minVotingPeriod }
}
