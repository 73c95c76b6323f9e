import type { Abroad } from '../abroad/Abroad'
import type { PlaceInBlock } from '../chain/earlierInBlock'
import type { Gap } from '../chain/gaps'
import type { Cost } from '../chain/signing/previewFee'
import type { Dao, ProposalModule } from '../daos/types'
import type { TxEvent } from '../chain/events'
import type { Coin } from '../cosmos/coin'
import type { CosmosMsg } from '../cosmos/cosmosMsg'
import type { Block, Duration, Expiration } from '../cosmos/expiration'
import type { Token } from '../cosmos/token'
import type { RehearsalState } from '../fork/Rehearsal'
import type { MsgNode } from '../read/MsgNode'
import type { Step } from '../read/Step'
import type { OursInReview } from './accounting/OursInReview'
import type { Change } from './changes/Change'
import type { Undone } from './changes/queryUndone'
import type { Effects } from './effects/Effects'
import type { Governance } from './governance/Governance'
import type { Touch, Viewpoint } from './gov/Viewpoint'
import type { OtherPayment, DuplicateProposal } from './queryOtherProposals'
import type { ReplacedCode } from './queryReplacedCode'
import type { EventSpan, SimulationResult } from './simulation/SimulationResult'
import type { Warning } from './warnings/WarningCheck'

/**
 * A sender that no node can simulate: the chain's gov module, or an interchain account. The
 * fork runs its messages.
 */
export type Keyless = 'governance' | 'interchain'

/**
 * The Polytone voice through which `owner`, by way of `note`, has its proxy send messages.
 * `connection` is its own.
 */
export type Voice = { address: string; connection: string; note: string; owner: string }

/** Messages, and who would run them. `sender` is empty where that is not known. */
export type Run = {
  msgs: CosmosMsg[]
  sender: string
  dao?: Dao
  module?: ProposalModule
  keyless?: Keyless
  voice?: Voice
}

/** An execution on chain. If `place` is given, what came before it in its block is taken into account. */
export type Execution = { height: number; events: TxEvent[]; place?: PlaceInBlock }

/** How far the messages have come. `dropped` ones will never run. */
export type Stage =
  | { name: 'draft' | 'passed' }
  /** The proposal cannot pass before `opensUntil`. */
  | { name: 'voting'; ends: Expiration; timelock?: Duration; opensUntil?: Expiration }
  /** `execution` is set if a failed execution ended the proposal. */
  | { name: 'dropped'; execution?: Execution | null }
  /** `execution` is absent while it loads, and null where the node cannot find it. */
  | { name: 'executed'; execution?: Execution | null }

export type ReviewRequest = Run & {
  /** The number of the proposal that the messages belong to, in `module`. */
  proposalId?: number
  stage: Stage
  proposer?: string
  /** The height at which the proposal was made, where its module records that. */
  proposedAt?: number
  /** What the author wrote about these messages: a title and a description. */
  text?: string
  /**
   * A chain proposal's deposit. The sender holds it during the vote, and returns it before the messages run.
   */
  deposit?: Coin[]
  /**
   * The DAO for which a chain proposal is judged. The facts then have it as `dao` and `sender`, and only the
   * tree has the real sender.
   */
  seenBy?: Viewpoint & { named: Touch[] }
}

export function mayStillRun({ name }: Stage): boolean {
  return name !== 'executed' && name !== 'dropped'
}

/** What the sender holds of a token just before the messages run. */
export type HeldToken = { token: Token; held?: string }

/** All that is known about a list of messages. Whatever could not be had is absent, and named in `gaps`. */
export type Facts = ReviewRequest & {
  tree: MsgNode[]
  /** The steps of the whole tree, in the order in which they would run. */
  steps: Step[]
  gaps: Gap[]
  /** The latest block. Without one, `time` is this device's and `height` is 0. */
  block: Block
  /** The height of the state that changes are compared with. Null if the node does not have that state. */
  baseline?: number | null
  /** True where the node gave no answer to some question. */
  unanswered?: boolean
  simulation?: SimulationResult
  spans?: EventSpan[]
  effects?: Effects
  changes: Change[]
  /** Absent if the list needs no rehearsal. */
  rehearsal?: RehearsalState
  /**
   * Which of the contracts involved are ours. Absent if there is no sender, or if that could
   * not be worked out.
   */
  ours?: OursInReview
  undone?: Undone[]
  /** Who decides before the messages run. */
  governance?: Governance
  /** Who decides afterwards, where that was observed. Without it, it is worked out from `changes`. */
  governanceAfter?: Governance
  closesOnFailure?: boolean
  /** The fee of an account's own transaction, which is not among `effects`. */
  cost?: Cost
  /**
   * What the chain takes out of the coins that an account sends, in units of 10^-18. Null
   * where it does not say.
   */
  transferTax?: string | null
  /** The tokens that move, by denom or contract. */
  tokens: Map<string, HeldToken>
  /** The supply at the baseline of each token that is minted or becomes a deposit, by denom or contract. */
  supplies: Record<string, { token: Token; amount: string }>
  /** The symbols that the deployment vouches for. */
  verifiedSymbols: string[]
  /** The code ids that the deployment vouches for, by contract name. */
  codeIds: Readonly<Record<string, number>>
  /** Members, the DAO's own contracts, and the addresses in the config. */
  knownAddresses: string[]
  /** True if the DAO has too many voters for `knownAddresses` to hold them all. */
  knowsSomeVoters?: boolean
  /** The DAO's modules and the contracts that they are built on. */
  ownContracts: string[]
  /** The addresses in the DAO's address book, and in the reader's. */
  namedInBooks?: string[]
  twins?: DuplicateProposal[]
  otherPayments?: OtherPayment[]
  /** Whom the DAO's latest executed proposals paid. */
  pastPayees?: string[]
  replacedCode?: ReplacedCode[]
  /** The validators that the list stakes with, and that are outside the active set. */
  inactiveValidators?: string[]
  /** The recipients that are token contracts. */
  tokenContracts: string[]
  /** The recipients whose address is as long as a contract's, but that are not contracts. */
  missingContracts: string[]
  /** The recipients that issue shares for the coin that they are sent, and that the list does not call. */
  pools?: { address: string; denom: string }[]
  /** Absent where the list sends nothing to another chain, or can no longer run. */
  abroad?: Abroad
}

export type Verdict = 'checking' | 'risk' | 'incomplete' | 'caution' | 'clear'

/** Plain JSON. */
export type Review = Omit<Facts, 'tokens'> & {
  tokens: Record<string, HeldToken>
  warnings: Warning[]
  verdict: Verdict
  /** What the list touches of the DAO in `seenBy`. Set only if that is given. */
  touches?: Touch[]
}
