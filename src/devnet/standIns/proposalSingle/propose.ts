import { toJsonBytes } from '../../../core/vm/sdk/bytes'
import { cosmosMsg } from '../../../core/vm/serde/cosmosMsg'
import { boolean, string } from '../../../core/vm/serde/scalars'
import { list, option, struct, type Struct } from '../../../core/vm/serde/shapes'
import { type Call, fail, orElse, queryContract, validAddress } from '../kit/call'
import { on, type Response } from '../kit/defineStandIn'
import { expirationAfter } from '../kit/expiration'
import { queryTotalPower } from '../kit/modules'
import { hooks } from './hooks'
import {
  config,
  creationPolicy,
  type Proposal,
  proposalCount,
  proposals,
  UNAUTHORIZED,
  voteShape,
} from './state'
import { displayStatus, withCurrentStatus } from './status'
import { castVote, NO_RATIONALE } from './voting'

const MAX_PROPOSAL_BYTES = 30_000

const fields = {
  title: string,
  description: string,
  msgs: list(cosmosMsg),
  proposer: option(string),
  vote: option(struct({ vote: voteShape, rationale: option(string) })),
}

export const propose = on(fields, (call, msg): Response => {
  const proposer = findProposer(call, msg.proposer)
  const proposal = withCurrentStatus(draft(call, proposer, msg), call.block)
  const size = toJsonBytes(proposal).length
  if (size > MAX_PROPOSAL_BYTES) fail(`proposal is (${size}) bytes, must be <= (${MAX_PROPOSAL_BYTES}) bytes`)

  const id = proposalCount.load(call) + 1n
  proposalCount.save(call, id)
  proposals.at(id).save(call, proposal)
  const announcements = hooks.proposal.notify(call, { new_proposal: { id, proposer } })
  const voted = msg.vote && castVote({ ...call, sender: proposer }, { proposal_id: id, ...msg.vote })

  return {
    attributes: {
      action: 'propose',
      sender: call.sender,
      proposal_id: id,
      ...(msg.vote && { position: msg.vote.vote, rationale: msg.vote.rationale ?? NO_RATIONALE }),
      // The real contract, too, reports the status from before the proposer's vote.
      status: displayStatus(proposal.status),
    },
    messages: [...announcements, ...(voted?.messages ?? [])],
  }
})

function findProposer(call: Call, named: string | null): string {
  const policy = creationPolicy.load(call)
  const isThroughModule = 'module' in policy
  if (isThroughModule && policy.module.addr !== call.sender) fail(UNAUTHORIZED)
  if (isThroughModule !== (named !== null)) {
    fail('pre-propose modules must specify a proposer. lacking one, no proposer should be specified')
  }
  return validAddress(named ?? call.sender)
}

function draft(call: Call, proposer: string, { title, description, msgs }: Struct<typeof fields>): Proposal {
  const { block } = call
  const { dao, threshold, min_voting_period, max_voting_period, allow_revoting, veto } = config.load(call)
  if (!isActive(call, dao)) fail('the DAO is currently inactive, you cannot create proposals')
  return {
    title,
    description,
    proposer,
    start_height: block.height,
    min_voting_period: min_voting_period && expirationAfter(block, min_voting_period),
    expiration: expirationAfter(block, max_voting_period),
    threshold,
    total_power: queryTotalPower(call, dao, block.height).power,
    msgs,
    status: 'open',
    votes: { yes: '0', no: '0', abstain: '0' },
    allow_revoting,
    veto,
  }
}

/** A voting module with no such query counts as active. */
function isActive(call: Call, dao: string): boolean {
  const module = queryContract(call, dao, { voting_module: {} }, 'cosmwasm_std::addresses::Addr', string)
  const ask = () =>
    queryContract(call, module, { is_active: {} }, 'IsActiveResponse', struct({ active: boolean }))
  return orElse(ask, { active: true }).active
}
