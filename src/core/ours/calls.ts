import { fromBase64Json } from '../cosmos/base64Json'
import type { CosmosMsg } from '../cosmos/cosmosMsg'
import { isBase64 } from '../cosmos/isBase64'
import { isJsonObject, type Json, jsonAt, listAt } from '../cosmos/json'
import { objectAt, textAt } from '../cosmos/readJson'
import { fromBase64, toByteString } from '../vm/sdk/bytes'
import { addressesInJson, addressesInText } from './storedAddresses'

/** An executed proposal. `name` is how people cite it, such as `A12`. */
export type ExecutedProposal = { name: string; msgs: CosmosMsg[] }

/** One message of a proposal, or one that it has an account pass on. */
export type SentCall = {
  /** The contract that it is for. */
  target?: string
  /** A contract's method, the kind of another message, or a protobuf type. */
  method: string
  args: Json
  /** Who is paid by it. */
  payee?: string
  /** Every address in it. */
  named: string[]
}

const RELAYS = ['execute', 'execute_admin_msgs']
const MAX_DEPTH = 5

export function callsIn(msgs: Json[], prefix: string, depth = 0): SentCall[] {
  return msgs.flatMap((msg): SentCall[] => {
    const packed = objectAt(msg, 'stargate') ?? objectAt(msg, 'any')
    if (packed) {
      const value = textAt(packed, 'value') ?? ''
      const bytes = isBase64(value) ? toByteString(fromBase64(value)) : ''
      return [
        { method: textAt(packed, 'type_url') ?? '', args: bytes, named: addressesInText(bytes, prefix) },
      ]
    }
    const [kind, body] = onlyEntry(onlyEntry(msg)[1])
    const named = addressesInJson(body, { prefix }).flatMap(({ address, form }) =>
      form === 'text' ? address : [],
    )
    const target = textAt(body, 'contract_addr')?.toLowerCase()
    const inner = fromBase64Json(textAt(body, 'msg') ?? '')
    if (kind !== 'execute' || !('value' in inner))
      return [{ target, method: kind, args: body, payee: textAt(body, 'to_address')?.toLowerCase(), named }]

    const [method, args] = onlyEntry(inner.value)
    const isRelay =
      RELAYS.includes(method) && jsonAt(args, 'timeout_seconds') === undefined && depth < MAX_DEPTH
    const relayed = isRelay ? callsIn(listAt(args, 'msgs'), prefix, depth + 1) : []
    const payee = /^(transfer|send)(_nft)?$/.test(method)
      ? (textAt(args, 'recipient') ?? textAt(args, 'contract'))
      : undefined
    return [{ target, method, args, payee, named: relayed.length > 0 ? [] : named }, ...relayed]
  })
}

function onlyEntry(json: Json): [string, Json] {
  const [[key, value] = ['', null]] = isJsonObject(json) ? Object.entries(json) : []
  return [key, value ?? null]
}
