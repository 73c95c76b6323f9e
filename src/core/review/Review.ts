import type { Dao, ProposalModule } from '../daos/types'
import type { TxEvent } from '../chain/events'
import type { CosmosMsg } from '../cosmos/cosmosMsg'
import type { Block, Duration, Expiration } from '../cosmos/expiration'
import type { JsonObject } from '../cosmos/json'
import type { Token, TokenRef } from '../cosmos/token'
import type { Change } from './changes/Change'
import type { Effects } from './effects/Effects'
import type { EventSpan, SimulationResult } from './simulation/SimulationResult'
import type { Step } from './steps/Step'
import type { Warning } from './warnings/WarningCheck'

/** Messages, and who would run them. `sender` is empty where that is not known. */
export type Run = { msgs: CosmosMsg[]; sender: string; dao?: Dao; module?: ProposalModule }

/** How far the messages have come. `dropped` ones will never run. */
export type Stage =
  | { name: 'draft' | 'passed' | 'dropped' }
  | { name: 'voting'; ends: Expiration; timelock?: Duration }
  /** `execution` is absent while it loads, and null where the node cannot find it. */
  | { name: 'executed'; execution?: { height: number; events: TxEvent[] } | null }

export type ReviewRequest = Run & { stage: Stage }

export function mayStillRun({ name }: Stage): boolean {
  return name !== 'executed' && name !== 'dropped'
}

/** Who decides in the DAO, before the messages run. */
export type Governance = {
  /** The cw4 group that gives the voting power, with its weights by address. */
  group?: { address: string; weights: JsonObject }
  totalPower: string
  powerToken?: TokenRef
  /** The enabled proposal modules. */
  modules: { address: string; config: JsonObject }[]
}

/** All that is known about a list of messages. Whatever the node did not answer is absent. */
export type Facts = ReviewRequest & {
  steps: Step[]
  /** The latest block. Without one, `time` is this device's and `height` is 0. */
  block: Block
  /** The height of the state that is compared with. Null where the node does not have that state. */
  baseline?: number | null
  /** True where the node gave no answer to some question. */
  unanswered?: boolean
  simulation?: SimulationResult
  spans?: EventSpan[]
  effects?: Effects
  changes: Change[]
  governance?: Governance
  closesOnFailure?: boolean
  /** The tokens that move, by denom or contract, with what the sender holds at the baseline. */
  tokens: Map<string, { token: Token; held?: string }>
  /** The symbols that the deployment vouches for. */
  verifiedSymbols: string[]
  /** Members, the DAO's own contracts, and the addresses in the config. */
  knownAddresses: string[]
  /** Those recipients that are token contracts. */
  tokenContracts: string[]
}

export type Review = Facts & { warnings: Warning[] }
