import type { Gap } from '../chain/gaps'
import type { CosmosMsg } from '../cosmos/cosmosMsg'
import type { Block } from '../cosmos/expiration'
import type { JsonObject } from '../cosmos/json'
import type { TokenRef } from '../cosmos/token'
import type { RunAccounts } from '../review/accounting/OursInReview'
import type { BalanceChange } from '../review/effects/Effects'
import type { Governance } from '../review/governance/Governance'
import type { EventSpan } from '../review/simulation/SimulationResult'
import type { Migration } from './migration/Migration'

/** A message, and those that its contract sent in turn. */
export type Call = {
  sender: string
  /** Protobuf is given as its CosmWasm twin, where it has one. */
  msg: CosmosMsg
  /** The contract that is called or made, or whoever is paid. */
  target?: string
  calls: Call[]
  /** True where it was undone. Only the call at fault has a `reason`. */
  failed?: boolean
  reason?: string
  /** The name of a message that the fork passed over: a chain module's, or one that it could not finish. */
  skipped?: string
  /** The id of the code that it uploads. */
  uploaded?: string
}

/** Stored bytes: as text where they are UTF-8, which JSON is. */
export type Stored = { text: string } | { base64: string }

export type StateChange = {
  contract: string
  /** The storage key in hex. Absent for the chain's own record of the contract: its code and admin. */
  key?: string
  /** The key, decoded: the name of an item or a map, then the parts of the map's key. */
  name: string
  parts: string[]
  before?: Stored
  after?: Stored
}

/**
 * The fork `stops` where going on would prove nothing: at a `query` that it cannot answer, at a module's `answer` that
 * a contract waits for, or once the `steps` that it allows are used up. It also does where the DAO would
 * `relay` the list, as to a timelock, and not send it. `position` is absent where no action began. It is the first such
 * place: the run leaves that message out, and goes on.
 */
export type Outcome =
  | { name: 'succeeds' }
  | { name: 'fails'; position?: number; reason: string }
  | {
      name: 'stops'
      position?: number
      cause: 'query' | 'answer' | 'steps' | 'relay'
      what: string
      contract?: string
    }

/** Who decides after a run. A group that the DAO had before is given without its weights, which can be many. */
export type GovernanceAfter = Omit<Governance, 'group'> & {
  group?: { address: string; weights?: JsonObject }
}

/** One run of the list. `actions` has an entry for each message that began. */
export type Performance = {
  block: Block
  outcome: Outcome
  actions: { call: Call; changes: StateChange[] }[]
  /** Only for a later run: how its balances differ from those of the run now. */
  drift?: BalanceChange[]
  /** Only for the run that the drill follows. */
  governance?: GovernanceAfter
  /** What of ours the run touches, and what was accounted for. */
  ours?: RunAccounts
}

export type CodeFacts = {
  checksum: string
  uploader: string
  /** True where the list uploads it. */
  isNew?: true
  /** `source` is the list that says so. */
  release?: { name: string; version?: string; source: 'checksum' | 'settings' }
}

/** A contract as it is before the list runs, or as the list makes it. */
export type ContractFacts = {
  label: string
  codeId: string
  admin?: string
  /** What the contract says of itself. */
  name?: string
  version?: string
  isNew: boolean
}

export type DrillStep = 'propose' | 'vote' | 'execute'

/** `inconclusive` where the drill could not be held to its end, or did not work before the proposal either. */
export type Drill =
  | { name: 'passed' }
  | { name: 'lockout'; step: DrillStep; reason: string }
  | { name: 'inconclusive'; reason: string; passedBefore?: boolean }

export type Finding = {
  code: string
  severity: 'danger' | 'warning' | 'info'
  position?: number
  params: Record<string, string>
  /** The amounts and shares of its sentence, in base units. */
  figures?: Record<string, { amount: string; token: TokenRef } | { part: string; total: string }>
  /** The time of the later run that alone shows it. */
  at?: number
}

/** All that the fork saw. */
export type Observation = {
  now: Performance
  /** The runs at the earliest and the latest time of execution, where they differ from `now`. */
  later: Performance[]
  /** Only for a sender that no node can simulate, and where every message ran: the events of the run now. */
  spans?: EventSpan[]
  /** The times that were tried. */
  times: number[]
  contracts: Record<string, ContractFacts>
  codes: Record<string, CodeFacts>
  findings: Finding[]
  migrations?: Migration[]
  /** What the accounting could not learn. */
  gaps?: Gap[]
  /** Absent where none of the DAO's own contracts changes. */
  drill?: Drill
  /** Only for a replay that something before it in its block bears on: whether all of that could be run first. */
  earlier?: 'replayed' | 'leftOut'
  /** What the fork found then counts against the list, and never for it. */
  disagreement?: Disagreement
}

/** Where the fork and the node first differ. `position` is absent where that is after the fork's last event, or unknown. */
export type Disagreement = { position?: number; detail: string }

/** `height` is that of the state that was forked. Nothing of an `unavailable` rehearsal may be relied on. */
export type Rehearsal =
  | ({
      status: 'confirmed' | 'partial'
      height: number
      isReplay: boolean
      /** False where the node gave nothing to compare with. */
      isCompared: boolean
      /** True where that is because no node can simulate the sender. */
      isKeyless?: true
    } & Observation)
  | { status: 'unavailable'; cause: 'disagrees' | 'pruned' | 'node' | 'limit' | 'error'; detail: string }

export type Progress = 'fetching' | 'running' | 'later' | 'drill'

export type RehearsalState = Rehearsal | { status: 'running'; progress: Progress }

/** The rehearsal, where it has anything to show. */
export function observed(state: RehearsalState | undefined): Extract<Rehearsal, Observation> | undefined {
  return state && 'now' in state ? state : undefined
}

/** How many actions ran to their end before the run first stopped or failed. */
export function completedActions({ outcome, actions }: Performance): number {
  return outcome.name === 'succeeds' ? actions.length : (outcome.position ?? 0)
}
