import type { PlaceInBlock } from '../chain/earlierInBlock'
import type { TxEvent } from '../chain/events'
import type { Rpc } from '../chain/rpc/createRpc'
import type { Tx } from '../chain/transactions'
import type { CosmosMsg } from '../cosmos/cosmosMsg'
import type { Duration, Expiration } from '../cosmos/expiration'
import type { Json } from '../cosmos/json'
import type { TokenRef } from '../cosmos/token'
import type { Ballot, Proposal, ProposalContent } from './proposal'
import type { Staking } from './staking/types'

/** A contract, with the name and version that it gives itself. Both are empty where it gives none. */
export type Module = { address: string; contract: string; version: string }

export type ProposalModule = Module & { prefix: string; enabled: boolean }

export type Dao = Module & {
  name: string
  description: string
  pausedUntil?: Expiration
  votingModule: Module
  proposalModules: ProposalModule[]
}

/** `next` is the cursor of the following page, and absent on the last. */
export type Page<T, Cursor> = { items: T[]; next?: Cursor }

export type Member = { address: string; power: string }

/**
 * An adapter speaks to one kind of contract. A name says how to talk to it, and proves
 * nothing about its code.
 */
export interface Adapter {
  name: string
  handles(module: Module): boolean
  /** Modules for the conformance suite to try actions on. `answers` go by the name of the query. */
  examples?: { contract: string; version: string; answers?: Record<string, Json> }[]
}

/**
 * One call whose answer changes when something happens in a contract. An open page repeats
 * it, and reloads then.
 */
type SignalQuery = (rpc: Rpc, module: Module) => Promise<unknown>

export interface DaoAdapter extends Adapter {
  /** A cheap query that shows when the DAO has changed. Defaults to `queryDao`. */
  querySignal?: SignalQuery
  queryDao(rpc: Rpc, core: Module): Promise<Dao>
  /** The cw20s that the DAO lists in its treasury. */
  queryCw20s(rpc: Rpc, dao: Dao): Promise<string[]>
  /** An address's voting power, at the latest block unless `height` is given. */
  queryPower(rpc: Rpc, dao: Dao, address: string, height?: number): Promise<string>
  /** For contracts whose members may have no power. Without it, a member is whoever has some. */
  queryIsMember?(rpc: Rpc, dao: Dao, address: string): Promise<boolean>
  queryTotalPower(rpc: Rpc, dao: Dao): Promise<string>
}

/** The contracts that a voting module is built on. Docket's own actions for them follow from these. */
export type VotingLinks = {
  /** A cw4 group, whose weights are the voting power. */
  group?: string
  /** A cw20 that is staked for voting power. */
  token?: string
  /** The contract that mints a staked native token. */
  issuer?: { address: string; denom: string }
  /** The contract that holds the stake, and the query that gives its settings. */
  staking?: { address: string; configQuery: 'get_config' | 'config' }
}

export interface VotingAdapter extends Adapter {
  queryLinks?(rpc: Rpc, module: Module): Promise<VotingLinks>
  /** One page of members. Leave it out, or give null, if the contract keeps no list. */
  queryMembers?(rpc: Rpc, module: Module, after?: string): Promise<Page<Member, string> | null>
  /** The token that voting power is counted in, where there is one. */
  queryPowerToken?(rpc: Rpc, module: Module): Promise<TokenRef>
  /** How a holder becomes a voter, where that is by staking. */
  staking?: Staking
}

export type Deposit = {
  token: TokenRef
  amount: string
  refund: 'always' | 'only_passed' | 'never' | 'unless_voted_down'
}

/** Who may propose. The denylist overrides the other fields. */
export type SubmissionPolicy = { anyone: boolean; members: boolean; allowlist: string[]; denylist: string[] }

/** How a proposal gets into a module right now. */
export type ProposingTerms = {
  /** The contract that takes proposals on the module's behalf. */
  prePropose?: string
  /** Set if Docket does not know the pre-propose contract, and so may not know all of its terms. */
  unknownPrePropose?: Module
  /** Who may propose. Absent if that is not known. */
  policy?: SubmissionPolicy
  deposit?: Deposit
  /** Who must approve a submission before it becomes a proposal. */
  approver?: string
  /** True where the module's only proposals are another DAO's submissions, which it approves or rejects. */
  isApprover?: boolean
  /** True where proposing casts the proposer's vote in favour. */
  castsYes?: boolean
  /** The most that the stored proposal may take, as JSON. */
  maxBytes?: number
}

export type ExecutionRules = {
  /** True where a failing message ends the proposal for good, in a transaction that succeeds. */
  closesOnFailure: boolean
  onlyMembersExecute: boolean
  /** True where membership counts as of the proposal's start, and not as of now. */
  membersAsOfStart?: boolean
  /** The one address that may execute, where there is one. */
  executor?: string
}

/** How a module decides the proposals that open from now on. */
export type VotingRules = Pick<Proposal, 'threshold' | 'allowRevoting' | 'veto'> & {
  period: Duration
  minPeriod?: Duration
}

/** The transaction that executed a proposal. `events` are the ones that this proposal caused. */
export type ProposalExecution = { tx: Tx; events: TxEvent[]; failure?: string; place?: PlaceInBlock }

export interface ProposalAdapter extends Adapter {
  /** True where a proposal offers options, each with its own messages. */
  hasOptions?: boolean
  /** A cheap query that shows when the module has changed. Defaults to the first page of proposals. */
  querySignal?: SignalQuery
  /** One page of proposals, newest first. */
  queryProposals(rpc: Rpc, module: Module, before?: number): Promise<Page<Proposal, number>>
  queryProposal(rpc: Rpc, module: Module, id: number): Promise<Proposal | null>
  queryBallots(rpc: Rpc, module: Module, id: number, after?: string): Promise<Page<Ballot, string>>
  queryBallot(rpc: Rpc, module: Module, id: number, voter: string): Promise<Ballot | null>
  /** The transaction that executed a proposal. Null if the node cannot find it. */
  queryExecution(rpc: Rpc, module: Module, id: number): Promise<ProposalExecution | null>
  /** What a ballot of this voter would carry besides their own power. */
  queryDelegatedPower?(
    rpc: Rpc,
    module: Module,
    proposal: Pick<Proposal, 'id' | 'startHeight'>,
    voter: string,
  ): Promise<string>
  queryProposingTerms(rpc: Rpc, module: Module): Promise<ProposingTerms>
  queryExecutionRules(rpc: Rpc, module: Module): Promise<ExecutionRules>
  queryVotingRules?(rpc: Rpc, module: Module): Promise<VotingRules>
  /** How to run `msgs` as the DAO in a simulation. Absent where the DAO sends them directly. */
  simulationMsg?(module: Module, dao: Dao, msgs: CosmosMsg[]): { sender: string; msg: CosmosMsg }
  /** About how many bytes the stored proposal will take. */
  storedBytes(content: ProposalContent): number
  /**
   * The messages that submit a proposal. `vote` is the author's own vote, if `takesAuthorsVote` allows one.
   */
  proposeMsgs(module: Module, terms: ProposingTerms, content: ProposalContent, vote?: string): CosmosMsg[]
  takesAuthorsVote?(module: Module, terms: ProposingTerms): boolean
  /** The id of the proposal that a transaction created. */
  createdProposalId(module: Module, tx: Tx): number | undefined
  voteMsg(module: Module, id: number, choice: string, rationale?: string): CosmosMsg
  /** Replaces the rationale of a ballot that is already cast. */
  rationaleMsg?(module: Module, id: number, rationale?: string): CosmosMsg
  vetoMsg?(module: Module, id: number): CosmosMsg
  executeMsg(module: Module, id: number): CosmosMsg
  closeMsg(module: Module, id: number): CosmosMsg
}

/**
 * A cache of a large DAO's first voters. `key` identifies the list and its first page, so a changed first
 * page misses the cache.
 */
export type VoterSample = {
  read(key: string): Member[] | undefined
  keep(key: string, members: Member[]): void
}
