import type { CosmosMsg } from '../cosmos/cosmosMsg'
import type { Expiration } from '../cosmos/expiration'
import type { Json } from '../cosmos/json'

export type Percentage = { majority: Record<string, never> } | { percent: string }

export type Threshold =
  | { absolute_percentage: { percentage: Percentage } }
  | { threshold_quorum: { threshold: Percentage; quorum: Percentage } }
  | { absolute_count: { threshold: string } }

export type ProposalOption = { title: string; description: string; msgs: CosmosMsg[] }

/** What an author writes. A multiple-choice proposal has `options`, and no `msgs` of its own. */
export type ProposalContent = ProposalOption & { options?: ProposalOption[] }

export type Proposal = ProposalContent & {
  id: number
  proposer: string
  startHeight: number
  expiration: Expiration
  /** As the chain names it: `open`, `passed`, `executed` and so on. A fork may have names of its own. */
  status: string
  /** Some modules go on taking votes after the outcome is settled. */
  takesLateVotes: boolean
  allowRevoting: boolean
  threshold: Threshold
  totalPower: string
  votes: { yes: string; no: string; abstain: string }
  /** The module's own answer. */
  raw: Json
}

export type Ballot = { voter: string; choice: string; power: string; rationale?: string }
