import { toBase64, toUtf8 } from '@cosmjs/encoding'
import type { CosmosMsg } from '../cosmosMsg'
import { cosmosMsgToProto } from '../cosmosMsgToProto'
import { type Json, jsonAt, type JsonObject, parseJson } from '../json'
import { BYTES, type OpenedAny, TYPE } from './OpenedAny'
import { packAny } from './packAny'

const WASM = '/cosmwasm.wasm.v1'

const inner = (msg: Json | undefined) =>
  typeof msg === 'string' ? toBase64(toUtf8(msg)) : jsonAt(msg, BYTES)
const integer = (digits: Json | undefined) => parseJson(String(digits))

/** The messages that actions read only in their CosmWasm spelling. */
const NATIVE: Record<string, (fields: JsonObject) => CosmosMsg> = {
  '/cosmos.bank.v1beta1.MsgSend': ({ toAddress, amount }) => ({
    bank: { send: { to_address: toAddress, amount } },
  }),
  [`${WASM}.MsgExecuteContract`]: ({ contract, msg, funds }) => ({
    wasm: { execute: { contract_addr: contract, msg: inner(msg), funds } },
  }),
  [`${WASM}.MsgInstantiateContract`]: ({ admin, codeId, label, msg, funds }) => ({
    wasm: { instantiate: { admin: admin || null, code_id: integer(codeId), label, msg: inner(msg), funds } },
  }),
  [`${WASM}.MsgMigrateContract`]: ({ contract, codeId, msg }) => ({
    wasm: { migrate: { contract_addr: contract, new_code_id: integer(codeId), msg: inner(msg) } },
  }),
  [`${WASM}.MsgUpdateAdmin`]: ({ contract, newAdmin }) => ({
    wasm: { update_admin: { contract_addr: contract, admin: newAdmin } },
  }),
  [`${WASM}.MsgClearAdmin`]: ({ contract }) => ({ wasm: { clear_admin: { contract_addr: contract } } }),
}

/** A message as it travels inside a protobuf message, with `signer` as its sender. */
export function toNestedAny(msg: CosmosMsg, signer: string): OpenedAny {
  const { typeUrl, value } = cosmosMsgToProto(msg, signer)
  return { [TYPE]: typeUrl, [BYTES]: toBase64(value) }
}

/** The reverse. It gives the CosmWasm spelling only where that means the very same bytes when `signer` sends it. */
export function fromNestedAny(opened: JsonObject, signer: string): CosmosMsg {
  const { typeUrl, value } = packAny(opened)
  const stargate = { type_url: typeUrl, value: toBase64(value) }
  if (BYTES in opened) return { stargate }
  const native = NATIVE[typeUrl]?.(opened)
  try {
    if (native && toNestedAny(native, signer)[BYTES] === stargate.value) return native
  } catch {
    // A value that the CosmWasm spelling cannot hold, such as an amount that is not a number.
  }
  return { stargate }
}
