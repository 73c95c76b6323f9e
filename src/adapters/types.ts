import type { ActionOptions, AnyAction } from '../actions/types'
import type { TxEvent } from '../chain/events'
import type { Rpc } from '../chain/rpc/createRpc'
import type { Tx } from '../chain/transactions'
import type { CosmosMsg } from '../cosmos/cosmosMsg'
import type { Expiration } from '../cosmos/expiration'
import type { Json } from '../cosmos/json'
import type { TokenRef } from '../cosmos/token'
import type { Ballot, Proposal, ProposalContent } from './proposal'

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

/** An adapter speaks to one kind of contract. A name says how to talk to it, and proves nothing about its code. */
export interface Adapter {
  name: string
  handles(module: Module): boolean
  /** Modules for the conformance suite to try `useActions` on. `answers` go by the name of the query. */
  examples?: { contract: string; version: string; answers?: Record<string, Json> }[]
  /** The actions that the DAO gains from `modules`, which are all that this adapter handles in it. It may suspend. */
  useActions?(options: ActionOptions, modules: [Module, ...Module[]]): AnyAction[]
}

export interface DaoAdapter extends Adapter {
  queryDao(rpc: Rpc, core: Module): Promise<Dao>
  /** The cw20s that the DAO lists in its treasury. */
  queryCw20s(rpc: Rpc, dao: Dao): Promise<string[]>
  /** At the latest block unless `height` is given. */
  queryPower(rpc: Rpc, dao: Dao, address: string, height?: number): Promise<string>
  queryTotalPower(rpc: Rpc, dao: Dao): Promise<string>
}

export interface VotingAdapter extends Adapter {
  queryMembers(rpc: Rpc, module: Module, after?: string): Promise<Page<Member, string>>
  /** The token that voting power is counted in, where there is one. */
  queryPowerToken?(rpc: Rpc, module: Module): Promise<TokenRef>
}

/** How a proposal gets into a module right now. */
export type ProposingTerms = {
  /** The contract that takes proposals on the module's behalf. */
  prePropose?: string
  /** The most that the stored proposal may take, as JSON. */
  maxBytes?: number
}

/** The transaction that executed a proposal. `events` are the ones that this proposal caused. */
export type ProposalExecution = { tx: Tx; events: TxEvent[]; failure?: string }

export interface ProposalAdapter extends Adapter {
  /** True where a proposal offers options, each with its own messages. */
  hasOptions?: boolean
  /** Newest first. */
  queryProposals(rpc: Rpc, module: Module, before?: number): Promise<Page<Proposal, number>>
  queryProposal(rpc: Rpc, module: Module, id: number): Promise<Proposal | null>
  queryBallots(rpc: Rpc, module: Module, id: number, after?: string): Promise<Page<Ballot, string>>
  queryBallot(rpc: Rpc, module: Module, id: number, voter: string): Promise<Ballot | null>
  /** Null where the node cannot find the transaction. */
  queryExecution(rpc: Rpc, module: Module, id: number): Promise<ProposalExecution | null>
  queryProposingTerms(rpc: Rpc, module: Module): Promise<ProposingTerms>
  /** About how many bytes the stored proposal will take. */
  storedBytes(content: ProposalContent): number
  proposeMsgs(module: Module, terms: ProposingTerms, content: ProposalContent): CosmosMsg[]
  /** The id of the proposal that a transaction created. */
  createdProposalId(module: Module, tx: Tx): number | undefined
  voteMsg(module: Module, id: number, choice: string): CosmosMsg
  executeMsg(module: Module, id: number): CosmosMsg
  closeMsg(module: Module, id: number): CosmosMsg
}
