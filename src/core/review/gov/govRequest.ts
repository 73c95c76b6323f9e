import type { Coin } from '../../cosmos/coin'
import type { CosmosMsg } from '../../cosmos/cosmosMsg'
import { type ChainExecution, type ChainProposal, govAccount } from '../../gov/ChainProposal'
import type { ReviewRequest, Stage } from '../Review'
import { findNamed } from './findNamed'
import type { Viewpoint } from './Viewpoint'

type Content = { msgs: CosmosMsg[]; title?: string; summary?: string; proposer?: string; deposit?: Coin[] }

/**
 * The request to review messages as the chain's governance would send them, in general or as a DAO sees them.
 */
export function govRequest(
  prefix: string,
  { msgs, title = '', summary = '', proposer, deposit }: Content,
  stage: Stage,
  viewpoint?: Viewpoint,
): ReviewRequest {
  return {
    msgs,
    sender: govAccount(prefix),
    keyless: 'governance',
    stage,
    deposit,
    proposer: proposer || undefined,
    text: `${title}\n${summary}`,
    ...(viewpoint && { seenBy: { ...viewpoint, named: findNamed(msgs, viewpoint) } }),
  }
}

/** Like `govRequest`, for a proposal on chain. Its page, its row and the commands must all use this. */
export function govProposalRequest(
  prefix: string,
  proposal: ChainProposal,
  execution?: ChainExecution | null,
  viewpoint?: Viewpoint,
): ReviewRequest {
  return govRequest(prefix, proposal, stageOf(proposal, execution), viewpoint)
}

function stageOf({ status, votingEndsAt = 0 }: ChainProposal, found?: ChainExecution | null): Stage {
  const execution = found && { height: found.height, events: found.events }
  if (status === 'deposit') return { name: 'draft' }
  if (status === 'voting') return { name: 'voting', ends: { at_time: `${votingEndsAt}000000` } }
  if (status === 'passed') return { name: 'executed', execution }
  return status === 'failed' ? { name: 'dropped', execution } : { name: 'dropped' }
}
