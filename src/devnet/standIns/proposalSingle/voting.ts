import { string, u64 } from '../../../core/vm/serde/scalars'
import { option, type Struct } from '../../../core/vm/serde/shapes'
import { type Call, fail } from '../kit/call'
import { on, type Response } from '../kit/defineStandIn'
import { isExpired } from '../kit/expiration'
import { queryVotingPower } from '../kit/modules'
import { hooks, notifyStatusChange } from './hooks'
import { ballotsOn, config, getProposal, proposals, voteShape } from './state'
import { displayStatus, withCurrentStatus } from './status'

export const NO_RATIONALE = '_none'

export const voteFields = { proposal_id: u64, vote: voteShape, rationale: option(string) }

export function castVote(
  call: Call,
  { proposal_id: id, vote, rationale }: Struct<typeof voteFields>,
): Response {
  const { sender } = call
  const before = getProposal(call, id)
  if (isExpired(before.expiration, call.block)) fail(`Proposal (${id}) is expired`)
  const { power } = queryVotingPower(call, config.load(call).dao, sender, before.start_height)
  if (power === '0') fail('not registered to vote (no voting power) at time of proposal creation')

  const votes = { ...before.votes }
  const ballot = ballotsOn(id).at(sender)
  const earlier = ballot.find(call)
  if (earlier) {
    if (!before.allow_revoting) fail('already voted. this proposal does not support revoting')
    if (earlier.vote === vote) fail('already cast a vote with that option. change your vote to revote')
    votes[earlier.vote] = String(BigInt(votes[earlier.vote]) - BigInt(earlier.power))
  }
  votes[vote] = String(BigInt(votes[vote]) + BigInt(power))
  ballot.save(call, { power, vote, rationale })
  const after = withCurrentStatus({ ...before, votes }, call.block)
  proposals.at(id).save(call, after)

  return {
    attributes: {
      action: 'vote',
      sender,
      proposal_id: id,
      position: vote,
      rationale: rationale ?? NO_RATIONALE,
      status: displayStatus(after.status),
    },
    messages: [
      ...notifyStatusChange(call, id, before.status, after.status),
      ...hooks.vote.notify(call, { new_vote: { proposal_id: id, voter: sender, vote } }),
    ],
  }
}

export const updateRationale = on(
  { proposal_id: u64, rationale: option(string) },
  (call, { proposal_id, rationale }): Response => {
    const { sender } = call
    const ballot = ballotsOn(proposal_id).at(sender)
    const cast =
      ballot.find(call) ?? fail(`no vote exists for proposal (${proposal_id}) and voter (${sender})`)
    ballot.save(call, { ...cast, rationale })
    return {
      attributes: { action: 'update_rationale', sender, proposal_id, rationale: rationale ?? NO_RATIONALE },
    }
  },
)
