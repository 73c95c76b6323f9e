import { toBase64 } from '@cosmjs/encoding'
import type { CosmosMsg } from '../cosmosMsg'
import { cosmosMsgToProto } from '../cosmosMsgToProto'
import type { JsonObject } from '../json'
import { BYTES, type OpenedAny, TYPE } from './OpenedAny'
import { packAny } from './packAny'
import { equivalentMsg } from './equivalentMsg'

/** A message as it travels inside a protobuf message, with `signer` as its sender. */
export function toNestedAny(msg: CosmosMsg, signer: string): OpenedAny {
  const { typeUrl, value } = cosmosMsgToProto(msg, signer)
  return { [TYPE]: typeUrl, [BYTES]: toBase64(value) }
}

/**
 * The reverse of `toNestedAny`. It gives a CosmWasm message only if that encodes to the same bytes for
 * `signer`.
 */
export function fromNestedAny(opened: JsonObject, signer: string): CosmosMsg {
  const { typeUrl, value } = packAny(opened)
  const stargate = { type_url: typeUrl, value: toBase64(value) }
  if (BYTES in opened) return { stargate }
  const equivalent = equivalentMsg(opened)
  // Only bank and wasm messages are converted. The actions of other modules read protobuf themselves.
  const native = equivalent && ('bank' in equivalent || 'wasm' in equivalent) ? equivalent : undefined
  try {
    if (native && toNestedAny(native, signer)[BYTES] === stargate.value) return native
  } catch {
    // A value that the CosmWasm spelling cannot hold, such as an amount that is not a number.
  }
  return { stargate }
}
