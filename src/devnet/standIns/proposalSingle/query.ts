import { string, u64 } from '../../../core/vm/serde/scalars'
import { anyVariant, option } from '../../../core/vm/serde/shapes'
import type { Order } from '../../../core/vm/bytecode/ContractCode'
import { type Call, validAddress } from '../kit/call'
import { on } from '../kit/defineStandIn'
import { infoQuery } from '../kit/modules'
import { hooks } from './hooks'
import { type Ballot, ballotsOn, config, creationPolicy, proposalCount, proposals } from './state'
import { withCurrentStatus } from './status'

const DEFAULT_LIMIT = 30n

function listProposals(call: Call, order: Order, after: bigint | null, limit: bigint | null) {
  const page = proposals.page(call, { order, after, limit: limit ?? DEFAULT_LIMIT })
  return {
    proposals: page.map(([id, proposal]) => ({ id, proposal: withCurrentStatus(proposal, call.block) })),
  }
}

function describeBallot(voter: string, { vote, power, rationale }: Ballot) {
  return { voter, vote, power, rationale }
}

export const query = anyVariant<(call: Call) => unknown>({
  config: on({}, config.load),
  proposal: on({ proposal_id: u64 }, (call, { proposal_id: id }) => ({
    id,
    proposal: withCurrentStatus(proposals.at(id).load(call), call.block),
  })),
  list_proposals: on({ start_after: option(u64), limit: option(u64) }, (call, { start_after, limit }) =>
    listProposals(call, 'ascending', start_after, limit),
  ),
  reverse_proposals: on({ start_before: option(u64), limit: option(u64) }, (call, { start_before, limit }) =>
    listProposals(call, 'descending', start_before, limit),
  ),
  get_vote: on({ proposal_id: u64, voter: string }, (call, { proposal_id, voter }) => {
    const ballot = ballotsOn(proposal_id).at(validAddress(voter)).find(call)
    return { vote: ballot ? describeBallot(voter, ballot) : null }
  }),
  list_votes: on({ proposal_id: u64, start_after: option(string), limit: option(u64) }, (call, msg) => {
    const after = msg.start_after === null ? null : validAddress(msg.start_after)
    const page = ballotsOn(msg.proposal_id).page(call, {
      order: 'ascending',
      after,
      limit: msg.limit ?? DEFAULT_LIMIT,
    })
    return { votes: page.map(([voter, ballot]) => describeBallot(voter, ballot)) }
  }),
  proposal_count: on({}, proposalCount.load),
  proposal_creation_policy: on({}, creationPolicy.load),
  proposal_hooks: hooks.proposal.query,
  vote_hooks: hooks.vote.query,
  dao: on({}, (call) => config.load(call).dao),
  info: infoQuery,
  next_proposal_id: on({}, (call) => proposalCount.load(call) + 1n),
})
