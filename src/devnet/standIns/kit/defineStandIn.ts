import { MsgInstantiateContractResponse } from 'cosmjs-types/cosmwasm/wasm/v1/tx'
import { fromBase64, toBase64, toJsonBytes } from '../../../core/vm/sdk/bytes'
import { coins, type CosmosMsg } from '../../../core/vm/serde/cosmosMsg'
import { binary, string, u64, uint64 } from '../../../core/vm/serde/scalars'
import {
  type SerdeFields,
  type Infer,
  oneOf,
  openStruct,
  option,
  readJson,
  type SerdeShape,
  struct,
  type Struct,
} from '../../../core/vm/serde/shapes'
import {
  type ContractCode,
  type EntryPoint,
  type Host,
  missingExport,
} from '../../../core/vm/bytecode/ContractCode'
import { type Call, ContractError, fail, parseAs } from './call'

export interface SubMessage {
  msg: CosmosMsg
  reply?: { on: 'success' | 'error'; id: bigint }
}

export interface Response {
  attributes?: Record<string, string | bigint>
  messages?: SubMessage[]
  data?: Uint8Array
}

/** Reads a message, and gives the step that acts on it. */
export type Handler<Result> = SerdeShape<(call: Call) => Result>

export function on<F extends SerdeFields, Result>(
  fields: F,
  run: (call: Call, msg: Struct<F>) => Result,
): Handler<Result> {
  const shape = struct(fields)
  return (json) => {
    const msg = shape(json)
    return (call) => run(call, msg)
  }
}

const envShape = openStruct({
  block: openStruct({ height: u64, time: uint64 }),
  contract: openStruct({ address: string }),
})

const replyShape = openStruct({
  id: u64,
  result: oneOf({ ok: openStruct({ data: option(binary) }), error: string }),
})
export type Reply = Infer<typeof replyShape>

export interface StandIn {
  /** The Rust module of the message types, which parse errors name. */
  messageModule: string
  instantiate: Handler<Response>
  execute: Handler<Response>
  migrate: Handler<Response>
  query: Handler<unknown>
  reply(call: Call, reply: Reply): Response
}

const MESSAGE_TYPES = {
  instantiate: 'InstantiateMsg',
  execute: 'ExecuteMsg',
  migrate: 'MigrateMsg',
  query: 'QueryMsg',
}

/** Puts a TypeScript contract behind the interface that bytecode has. */
export function defineStandIn(standIn: StandIn): ContractCode {
  return {
    call(entryPoint, host, args) {
      try {
        return toJsonBytes({ ok: run(standIn, entryPoint, host, args) })
      } catch (error) {
        if (!(error instanceof ContractError)) throw error
        return toJsonBytes({ error: error.message })
      }
    },
  }
}

/** The address and data of the contract whose instantiation a reply reports. */
export function readInstantiation({ result }: Reply): MsgInstantiateContractResponse {
  if ('error' in result) return fail(`Failure response from sub-message: ${result.error}`)
  return MsgInstantiateContractResponse.decode(fromBase64(result.ok.data ?? ''))
}

function run(standIn: StandIn, entryPoint: EntryPoint, host: Host, args: Uint8Array[]): unknown {
  if (entryPoint === 'sudo') throw missingExport(entryPoint)
  const next = () => args.shift() ?? new Uint8Array()
  const { block, contract } = readJson(envShape, next())
  const hasSender = entryPoint === 'instantiate' || entryPoint === 'execute'
  const info = hasSender
    ? readJson(openStruct({ sender: string, funds: coins }), next())
    : { sender: '', funds: [] }
  const call = {
    ...host,
    block: { height: block.height, time: BigInt(block.time) },
    self: contract.address,
    ...info,
  }

  if (entryPoint === 'reply') return toWire(standIn.reply(call, readJson(replyShape, next())))
  const typeName = `${standIn.messageModule}::${MESSAGE_TYPES[entryPoint]}`
  if (entryPoint === 'query') return toBase64(toJsonBytes(parseAs(typeName, standIn.query, next())(call)))
  return toWire(parseAs(typeName, standIn[entryPoint], next())(call))
}

function toWire({ attributes = {}, messages = [], data }: Response) {
  return {
    messages: messages.map(({ msg, reply }) => ({ id: reply?.id ?? 0, msg, reply_on: reply?.on ?? 'never' })),
    attributes: Object.entries(attributes).map(([key, value]) => ({ key, value: String(value) })),
    events: [],
    data: data?.length ? toBase64(data) : null,
  }
}
