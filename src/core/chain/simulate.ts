import { fromUtf8 } from '@cosmjs/encoding'
import { BinaryWriter } from 'cosmjs-types/binary'
import { SignMode } from 'cosmjs-types/cosmos/tx/signing/v1beta1/signing'
import { Tx } from 'cosmjs-types/cosmos/tx/v1beta1/tx'
import type { Any } from 'cosmjs-types/google/protobuf/any'
import type { TxEvent } from './events'
import { bytesField, bytesFields, uint64Field } from './protobuf'
import { abciQuery } from './rpc/abciQuery'
import type { Rpc } from './rpc/createRpc'

export type Simulation = { gasUsed: number; events: TxEvent[] }

/** The tag of `SimulateRequest.tx_bytes`: field 2, length-delimited. */
const TX_BYTES = (2 << 3) | 2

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
  const signer = { modeInfo: { single: { mode: SignMode.SIGN_MODE_DIRECT } }, sequence: BigInt(sequence) }
  const tx = Tx.fromPartial({
    body: { messages },
    authInfo: { signerInfos: [signer], fee: {} },
    signatures: [new Uint8Array()],
  })
  return abciQuery(rpc, {
    path: '/cosmos.tx.v1beta1.Service/Simulate',
    request: BinaryWriter.create().uint32(TX_BYTES).bytes(Tx.encode(tx).finish()),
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
