import type { Any } from 'cosmjs-types/google/protobuf/any'
import type { Json } from '../../cosmos/json'
import type { ContractCode, Steps } from '../bytecode/ContractCode'
import type { Store } from '../store/Store'
import type { GasMeter } from './gas'

export interface ChainEvent {
  type: string
  attributes: { key: string; value: string }[]
}

export interface BlockInfo {
  chainId: string
  height: number
  /** Milliseconds since the Unix epoch. */
  time: number
  /** The nanoseconds past that millisecond. */
  nanos?: number
}

/** A message that a contract returned. `awaitsAnswer` is true where its reply would read the result. */
export type SentMessage = { sender: string; msg: Json; awaitsAnswer: boolean }

/** What sets one chain apart from another, and the places where a fork steps in. */
export interface Platform {
  prefix: string
  /** 32 on wasmd, and 20 on Injective. */
  contractAddressBytes: number
  /** True for the messages of a chain proposal, which run at the end of a block. */
  isBetweenTransactions?: boolean
  /** The code in an upload, which may be gzipped. Undefined where it does not unpack. */
  unpackUpload?(upload: Uint8Array): Uint8Array | undefined
  findStandIn?(bytecode: Uint8Array): ContractCode | undefined
  /** Runs in place of `run` for every message that a contract returns. */
  dispatch?(
    context: Context,
    message: SentMessage,
    run: (context: Context) => Any | undefined,
  ): Any | undefined
  /**
   * Runs in place of `answer` for a contract's every query. `answer` is absent where the
   * keeper does not know it.
   */
  answerQuery?(context: Context, request: Json, answer?: (context: Context) => Uint8Array): Uint8Array
  /** True once the bank's figures cannot be relied on, so that a lack of funds proves nothing. */
  mayOverdraw?(): boolean
}

/**
 * Runs a contract's messages and queries, which may call other contracts. It is passed in the context to
 * avoid an import cycle.
 */
interface Keeper {
  runCosmosMsg(context: Context, message: SentMessage): Any | undefined
  answerContractQuery(context: Context, request: Uint8Array): Uint8Array
}

/** All that one step of a transaction or query works on. */
export interface Context {
  platform: Platform
  keeper: Keeper
  store: Store
  block: BlockInfo
  gas: GasMeter
  steps: Steps
  events: ChainEvent[]
  /**
   * Checksums of the code that this transaction has run, which is cheaper to run again. Queries have none.
   */
  loadedCode?: Set<string>
  /** The checks that the chain's governance waives for another sender: `all`, or only who may use a code. */
  waived?: 'all' | 'codePermission'
  callDepth: number
  queryDepth: number
}

export function emit(context: Context, type: string, attributes: Record<string, string>): void {
  context.events.push({
    type,
    attributes: Object.entries(attributes).map(([key, value]) => ({ key, value })),
  })
}
