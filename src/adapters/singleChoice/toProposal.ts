import { supports } from '../../cosmos/contractVersion'
import type { CosmosMsg } from '../../cosmos/cosmosMsg'
import type { Expiration } from '../../cosmos/expiration'
import type { JsonObject } from '../../cosmos/json'
import type { Ballot, Proposal, Threshold } from '../proposal'
import type { Module } from '../types'

export type ProposalResponse = {
  id: number
  proposal: {
    title: string
    description: string
    proposer: string
    start_height: number
    expiration: Expiration
    threshold: Threshold
    total_power: string
    msgs: CosmosMsg[]
    /** A status that carries data, such as `veto_timelock`, is an object. */
    status: string | JsonObject
    votes: Proposal['votes']
    allow_revoting: boolean
  }
}

export type BallotResponse = { voter: string; vote: string; power: string; rationale?: string | null }

export function toProposal(module: Module, response: ProposalResponse): Proposal {
  const { id, proposal } = response
  const { title, description, proposer, expiration, threshold, msgs, status, votes } = proposal
  return {
    id,
    title,
    description,
    msgs,
    proposer,
    expiration,
    threshold,
    votes,
    startHeight: proposal.start_height,
    status: typeof status === 'string' ? status : Object.keys(status).join(),
    takesLateVotes: supports(module.version, 'votingUntilExpiry'),
    allowRevoting: proposal.allow_revoting,
    totalPower: proposal.total_power,
    raw: response,
  }
}

export function toBallot({ voter, vote, power, rationale }: BallotResponse): Ballot {
  return { voter, choice: vote, power, rationale: rationale ?? undefined }
}
