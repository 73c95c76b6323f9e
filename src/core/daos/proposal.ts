import type { CosmosMsg } from '../cosmos/cosmosMsg'
import type { Duration, Expiration } from '../cosmos/expiration'
import type { Json } from '../cosmos/json'

export type Percentage = { majority: Record<string, never> } | { percent: string }

export type Threshold =
  | { absolute_percentage: { percentage: Percentage } }
  | { threshold_quorum: { threshold: Percentage; quorum: Percentage } }
  | { absolute_count: { threshold: string } }

/** The option with the most votes wins, given a quorum. */
type Plurality = { plurality: { quorum: Percentage } }

export type ProposalOption = { title: string; description: string; msgs: CosmosMsg[] }

/** What an author writes. A multiple-choice proposal has `options`, and no `msgs` of its own. */
export type ProposalContent = ProposalOption & { options?: ProposalOption[] }

export type Veto = { vetoer: string; earlyExecute: boolean; whileOpen: boolean; timelock: Duration }

/** With `options`, `msgs` are those of the winner, and empty while there is none. */
export type Proposal = ProposalContent & {
  id: number
  proposer: string
  startHeight: number
  expiration: Expiration
  /** The proposal cannot pass before this. */
  minVotingPeriod?: Expiration
  /** As the chain names it: `open`, `passed`, `executed` and so on. A fork may have names of its own. */
  status: string
  /** Some modules go on taking votes after the outcome is settled. */
  takesLateVotes: boolean
  takesRationale?: boolean
  allowRevoting: boolean
  closable?: boolean
  veto?: Veto
  /** When the timelock ends. Set only while the status is `veto_timelock`. */
  timelockedUntil?: Expiration
  threshold: Threshold | Plurality
  totalPower: string
  /**
   * The power behind every choice that a voter has: `yes`, `no` and so on, or the index of each option.
   * The index after the last option is "None of the above".
   */
  votes: Record<string, string>
  /**
   * The tally without delegated power, if the module has delegation. Until voting ends, only these votes can
   * decide the proposal.
   */
  individualVotes?: Record<string, string>
  /** The index of the option that won. */
  winner?: number
  /** The module's own answer. */
  raw: Json
}

export type Ballot = { voter: string; choice: string; power: string; rationale?: string }

export const STATUSES = [
  'open',
  'passed',
  'veto_timelock',
  'executed',
  'rejected',
  'closed',
  'execution_failed',
  'vetoed',
]

/** True once there is nothing left to decide or to do. A rejected proposal can still be closed. */
export function isFinished({ status }: Pick<Proposal, 'status'>): boolean {
  return ['executed', 'closed', 'execution_failed', 'vetoed'].includes(status)
}

/** True while its messages may still run. */
export function isUnderWay({ status }: Pick<Proposal, 'status'>): boolean {
  return ['open', 'passed', 'veto_timelock'].includes(status)
}

/** The messages of every option, or else the proposal's own. */
export function allMsgs({ msgs, options }: ProposalContent): CosmosMsg[] {
  return options?.flatMap((option) => option.msgs) ?? msgs
}
