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
  /** A protobuf message is converted to the equivalent CosmWasm message, if there is one. */
  msg: CosmosMsg
  /** The contract that is called or made, or whoever is paid. */
  target?: string
  calls: Call[]
  /** True if the call was rolled back. Only the call that caused the failure has a `reason`. */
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
 * How a run ended. `stops` means that the fork could not go on without guessing, and `cause` says why: a
 * `query` that it cannot answer, a module's `answer` that a contract waits for, no `steps` left, or a DAO
 * that would `relay` the list, as to a timelock. Only the first stop is recorded: the run skips that message
 * and continues. `position` is absent if no action began.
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

/**
 * Who decides after a run. A group that the DAO already had is given without its weights, which can be many.
 */
export type GovernanceAfter = Omit<Governance, 'group'> & {
  group?: { address: string; weights?: JsonObject }
}

/** One run of the list. `actions` has an entry for each message that began. */
export type RehearsalRun = {
  block: Block
  outcome: Outcome
  actions: { call: Call; changes: StateChange[] }[]
  /** Only for a later run: how its balances differ from those of the run now. */
  drift?: BalanceChange[]
  /** Who decides after the run. Set only on the run that the drill continues from. */
  governance?: GovernanceAfter
  /** What the run does to the DAO's contracts and funds, and which of those changes are accounted for. */
  ours?: RunAccounts
}

export type CodeFacts = {
  checksum: string
  uploader: string
  /** True if the proposal itself uploads this code. */
  isNew?: true
  /**
   * The release that the code is known as. `source` says whether a list of checksums or the settings name it.
   */
  release?: { name: string; version?: string; source: 'checksum' | 'settings' }
}

/** A contract as it is before the list runs, or as the list makes it. */
type ContractFacts = {
  label: string
  codeId: string
  admin?: string
  /** The name and version that the contract gives itself. */
  name?: string
  version?: string
  isNew: boolean
}

export type DrillStep = 'propose' | 'vote' | 'execute'

/**
 * The result of the drill: a trial proposal on the fork, to see whether the DAO can still pass one. It is
 * `inconclusive` if it could not be finished, or failed before the reviewed proposal too.
 */
export type Drill =
  | { name: 'passed' }
  | { name: 'lockout'; step: DrillStep; reason: string }
  | { name: 'inconclusive'; reason: string; passedBefore?: boolean }

export type Finding = {
  code: string
  severity: 'danger' | 'warning' | 'info'
  position?: number
  params: Record<string, string>
  /** The amounts and shares that the finding's sentence names, in base units. */
  figures?: Record<string, { amount: string; token: TokenRef } | { part: string; total: string }>
  /** Set if only a later run shows the finding: the time of that run. */
  at?: number
}

/** All that the fork saw. */
export type Observation = {
  now: RehearsalRun
  /** The runs at the earliest and the latest time of execution, where they differ from `now`. */
  later: RehearsalRun[]
  /** The events of the run now. Set only if no node can simulate the sender and every message ran. */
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
  /**
   * Whether the earlier messages of the block could all be replayed first. Set only if some affect this
   * replay.
   */
  earlier?: 'replayed' | 'leftOut'
  /** Set if the fork and the node disagree. The fork's findings can then add warnings, but never lift one. */
  disagreement?: Disagreement
}

/**
 * Where the fork and the node first differ. `position` is absent where that is after the
 * fork's last event, or unknown.
 */
export type Disagreement = { position?: number; detail: string }

/** `height` is the height of the state that was forked. An `unavailable` rehearsal has no results. */
export type Rehearsal =
  | ({
      status: 'confirmed' | 'partial'
      height: number
      isReplay: boolean
      /** False where the node gave nothing to compare with. */
      isCompared: boolean
      /** True if nothing was compared because no node can simulate the sender. */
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
export function completedActions({ outcome, actions }: RehearsalRun): number {
  return outcome.name === 'succeeds' ? actions.length : (outcome.position ?? 0)
}
