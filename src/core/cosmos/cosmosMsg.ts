import { type Base64JsonFault, fromBase64Json, toBase64Json } from './base64Json'
import type { Coin } from './coin'
import { isJsonObject, type Json, jsonAt, type JsonObject, sameJson } from './json'

/** A CosmWasm message in wire form: the inner `msg` of a wasm message is base64. */
export type CosmosMsg = JsonObject

/** A message whose inner wasm `msg` is JSON instead of base64. */
export type OpenedMsg = JsonObject

/**
 * Encodes the inner `msg` of a wasm message, given as JSON, to base64. Other messages pass through.
 *
 * @example makeWasmMessage({ wasm: { execute: { contract_addr, funds: [], msg: { increment: {} } } } })
 */
export function makeWasmMessage(msg: object): CosmosMsg {
  return mapInnerMsg(msg as OpenedMsg, toBase64Json)
}

export function executeMsg(contract: string, msg: Json, funds: Coin[] = []): CosmosMsg {
  return makeWasmMessage({ wasm: { execute: { contract_addr: contract, msg, funds } } })
}

/** Accepts wire or plain form. An inner string is taken to be base64 already. */
export function toWireMsg(msg: JsonObject): CosmosMsg {
  return mapInnerMsg(msg, (inner) => (typeof inner === 'string' ? inner : toBase64Json(inner)))
}

/** Parses the inner wasm message, or says why it can only be shown raw. */
export function openMsg(msg: CosmosMsg): { opened: OpenedMsg } | { fault: Base64JsonFault; text?: string } {
  let failure: { fault: Base64JsonFault; text?: string } | undefined
  const opened = mapInnerMsg(msg, (inner) => {
    const result = typeof inner === 'string' ? fromBase64Json(inner) : { fault: 'notBase64' as const }
    if ('value' in result) return result.value
    failure = result
    return inner
  })
  return failure ?? { opened }
}

/**
 * Whether the chain would do the same for both: key order and white space aside, and a null field equal to an
 * absent one. That holds inside each base64 `msg` too, such as the one that a cw20 `send` carries.
 */
export function sameMsgs(a: readonly CosmosMsg[], b: readonly CosmosMsg[]): boolean {
  return sameJson(a, b, (left, right, key) => {
    if (key !== 'msg' && !key?.endsWith('_msg')) return undefined
    const [first, second] = [fromBase64Json(left), fromBase64Json(right)]
    return 'value' in first && 'value' in second ? [first.value, second.value] : undefined
  })
}

function mapInnerMsg(msg: JsonObject, map: (inner: Json) => Json): JsonObject {
  if (!isJsonObject(msg.wasm)) return msg
  const variants = Object.entries(msg.wasm).map(([variant, body]) => {
    const inner = jsonAt(body, 'msg')
    return [variant, isJsonObject(body) && inner !== undefined ? { ...body, msg: map(inner) } : body]
  })
  return { ...msg, wasm: Object.fromEntries(variants) as JsonObject }
}
