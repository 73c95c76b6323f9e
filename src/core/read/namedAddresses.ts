import { normalizeAddress } from '../cosmos/address'
import { fromBase64Json } from '../cosmos/base64Json'
import { openMsg } from '../cosmos/cosmosMsg'
import { isJsonObject, type Json } from '../cosmos/json'
import type { Step } from './Step'

const ADDRESS_SHAPE = /^[a-z\d]{1,83}1[a-z\d]{38,58}$/i
const SHORTEST = 40

/**
 * Every word in a step that has the shape of an address, in whichever field, also inside a longer text or
 * base64 JSON. Its checksum is not checked.
 */
export function namedAddresses({ msg, call, proto }: Step): string[] {
  const found: string[] = []
  function visit(value: Json | undefined): void {
    if (Array.isArray(value) || isJsonObject(value)) Object.values(value).forEach(visit)
    if (typeof value !== 'string' || value.length < SHORTEST) return
    const inner = ADDRESS_SHAPE.test(value) ? undefined : fromBase64Json(value)
    if (inner && 'value' in inner) return visit(inner.value)
    for (const word of value.split(/[^a-z\d]+/i))
      if (ADDRESS_SHAPE.test(word)) found.push(normalizeAddress(word))
  }
  visit(call ? [call.contract, call.args] : (proto?.value ?? openMsg(msg)))
  return found
}
