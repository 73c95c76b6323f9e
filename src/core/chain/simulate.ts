import { fromUtf8 } from '@cosmjs/encoding'
import type { Any } from 'cosmjs-types/google/protobuf/any'
import type { TxEvent } from './events'
import { encodeRequest } from './moduleQuery'
import { bytesField, bytesFields, uint64Field } from './protobuf'
import { abciQuery } from './rpc/abciQuery'
import type { Rpc } from './rpc/createRpc'

export type Simulation = { gasUsed: number; events: TxEvent[] }

const SIGN_MODE_DIRECT = 1

/**
 * Runs messages of one sender on the latest state, unsigned, and keeps nothing. The sender may be a contract;
 * an account that has signed before needs its `sequence`. A failure is a `QueryError` whose log has the
 * message's index. A node that cannot simulate gives one of kind `unsupported`.
 */
export function simulate(
  rpc: Rpc,
  messages: Any[],
  { sequence = 0 }: { sequence?: number } = {},
): Promise<Simulation> {
  // By field number, since the generated codecs of a transaction would add 7 KB to every proposal's page.
  const body = {
    1: messages.map(({ typeUrl, value }) => ({ 1: typeUrl, 2: value.length > 0 ? value : undefined })),
  }
  const signer = { 2: { 1: { 1: SIGN_MODE_DIRECT } }, 3: sequence > 0 ? BigInt(sequence) : undefined }
  const [fee, signature] = [{}, new Uint8Array()]
  const tx = { 1: body, 2: { 1: signer, 2: fee }, 3: signature }
  return abciQuery(rpc, {
    path: '/cosmos.tx.v1beta1.Service/Simulate',
    request: encodeRequest({ 2: tx }),
    decode: decodeSimulation,
  })
}

function decodeSimulation(response: Uint8Array): Simulation {
  const gasInfo = bytesField(response, 1)
  const result = bytesField(response, 2)
  const gasUsed = Number(uint64Field(gasInfo, 2))
  // Even an empty transaction costs gas, so an empty answer must not pass for a success.
  if (gasUsed === 0) throw new Error('it reports no gas')
  return { gasUsed, events: bytesFields(result, 3).map(decodeEvent) }
}

function decodeEvent(event: Uint8Array): TxEvent {
  const text = (message: Uint8Array, field: number) => fromUtf8(bytesField(message, field), true)
  const attributes = bytesFields(event, 2).map((pair) => ({ key: text(pair, 1), value: text(pair, 2) }))
  return { type: text(event, 1), attributes }
}
