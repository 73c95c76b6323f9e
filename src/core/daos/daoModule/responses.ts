import { supports } from '../../cosmos/contractVersion'
import type { Duration, Expiration } from '../../cosmos/expiration'
import type { Ballot, Veto } from '../proposal'
import type { Module } from '../types'

/** `Own` holds the fields in which single and multiple choice differ. */
export type ProposalResponse<Own> = {
  id: number
  proposal: Own & {
    title: string
    description: string
    proposer: string
    start_height: number
    expiration: Expiration
    min_voting_period?: Expiration | null
    total_power: string
    /** A status that carries data is an object. */
    status: string | { veto_timelock?: { expiration: Expiration } }
    allow_revoting: boolean
    veto?: VetoResponse | null
  }
}

export type VetoResponse = {
  vetoer: string
  early_execute: boolean
  veto_before_passed: boolean
  timelock_duration: Duration
}

export type BallotResponse = {
  voter: string
  vote: string | { option_id: number }
  power: string
  rationale?: string | null
}

/** The part of a proposal that single and multiple choice have in common. */
export function toCommonFields(module: Module, { id, proposal }: ProposalResponse<unknown>) {
  const { title, description, proposer, expiration, status, veto } = proposal
  return {
    id,
    title,
    description,
    proposer,
    expiration,
    startHeight: proposal.start_height,
    minVotingPeriod: proposal.min_voting_period ?? undefined,
    status: typeof status === 'string' ? status : Object.keys(status).join(),
    timelockedUntil: typeof status === 'string' ? undefined : status.veto_timelock?.expiration,
    closable: status === 'rejected',
    takesLateVotes: supports(module.version, 'votingUntilExpiry'),
    allowRevoting: proposal.allow_revoting,
    totalPower: proposal.total_power,
    veto: veto ? toVeto(veto) : undefined,
  }
}

export function toVeto(veto: VetoResponse): Veto {
  return {
    vetoer: veto.vetoer,
    earlyExecute: veto.early_execute,
    whileOpen: veto.veto_before_passed,
    timelock: veto.timelock_duration,
  }
}

export function toBallot({ voter, vote, power, rationale }: BallotResponse): Ballot {
  const choice = typeof vote === 'string' ? vote : String(vote.option_id)
  return { voter, choice, power, rationale: rationale ?? undefined }
}
