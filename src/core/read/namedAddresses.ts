import { normalizeAddress } from '../cosmos/address'
import { openMsg } from '../cosmos/cosmosMsg'
import { isJsonObject, type Json } from '../cosmos/json'
import type { Step } from './Step'

const ADDRESS_SHAPE = /^[a-z\d]+1[a-z\d]{38,58}$/i

/** Every text in a step that has the shape of an address, in whichever field. Its checksum is not checked. */
export function namedAddresses({ msg, call, proto }: Step): string[] {
  const found: string[] = []
  function visit(value: Json | undefined): void {
    if (typeof value === 'string' && ADDRESS_SHAPE.test(value)) found.push(normalizeAddress(value))
    else if (Array.isArray(value) || isJsonObject(value)) Object.values(value).forEach(visit)
  }
  visit(call ? [call.contract, call.args] : (proto?.value ?? openMsg(msg)))
  return found
}
