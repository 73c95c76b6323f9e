import { fromBase64 } from '@cosmjs/encoding'
import { normalizeAddress } from '../cosmos/address'
import { fromBase64Json } from '../cosmos/base64Json'
import { type CosmosMsg, openMsg } from '../cosmos/cosmosMsg'
import { isBase64 } from '../cosmos/isBase64'
import { isJsonObject, type Json, type JsonObject, parseJson } from '../cosmos/json'
import { MSG_KINDS } from '../cosmos/msgShape'
import { type Codecs, loadedCodecs } from '../cosmos/protobuf/loadCodecs'
import { BYTES, TYPE } from '../cosmos/protobuf/OpenedAny'
import { signerOf } from '../cosmos/protobuf/signerOf'
import { equivalentMsg } from '../cosmos/protobuf/equivalentMsg'
import { objectAt, textAt } from '../cosmos/readJson'
import type { NestedList } from './ActionSpec'
import { listsInCall, whereCarried } from './relays'
import type { Call, Step } from './Step'

/** Deeper than cards nest. A message below this depth counts as unreadable. */
export const MAX_STEP_DEPTH = 16

type Place = Pick<Step, 'position' | 'path' | 'sender' | 'elsewhere'>
type Opened = { steps: Step[]; lists: NestedList[] }

/**
 * What one message says by itself, and the lists that it carries. Every review checks these
 * steps, whichever action reads the message, so no action can hide anything. Protobuf is
 * unreadable until the codecs have loaded.
 */
export function openSteps(msg: CosmosMsg, place: Place): Opened {
  const unreadable = { steps: [{ ...place, msg, unreadable: true }], lists: [] }
  const isKnown = MSG_KINDS.some((kind) => kind !== 'custom' && kind in msg)
  const result = openMsg(msg)
  if (place.path.length > MAX_STEP_DEPTH + 1 || !isKnown || 'fault' in result) return unreadable

  const any = objectAt(msg, 'stargate') ?? objectAt(msg, 'any')
  if (any) {
    const [codecs, typeUrl] = [loadedCodecs(), textAt(any, 'type_url') ?? '']
    if (!codecs || !isBase64(any.value)) return unreadable
    const opened = codecs.openAny({ typeUrl, value: fromBase64(any.value) })
    return BYTES in opened ? unreadable : openProto(opened, place, codecs)
  }
  const execute = objectAt(result.opened, 'wasm', 'execute')
  if (!execute) return { steps: [{ ...place, msg }], lists: [] }
  return openCall(toCall(textAt(execute, 'contract_addr') ?? '', execute.msg ?? null), msg, place)
}

/** A token's `send` goes on to call its receiver. */
function openCall(call: Call, msg: CosmosMsg, place: Place, depth = 0): Opened {
  const step = { ...place, msg, call }
  const [receiver, hook] = [textAt(call.args, 'contract'), textAt(call.args, 'msg')]
  if (!receiver || !hook || !['send', 'send_from', 'send_nft'].includes(call.name)) {
    return { steps: [step], lists: listsInCall(call) }
  }
  const inner = fromBase64Json(hook)
  if ('fault' in inner || depth >= MAX_STEP_DEPTH) {
    return { steps: [step, { ...place, msg: {}, unreadable: true }], lists: [] }
  }
  const { steps, lists } = openCall(toCall(receiver, inner.value), {}, place, depth + 1)
  return { steps: [step, ...steps], lists }
}

function openProto(opened: JsonObject, outer: Place, codecs: Codecs): Opened {
  const place = { ...outer, sender: normalizeAddress(signerOf(opened) || outer.sender) }
  const equivalent = equivalentMsg(opened)
  if (equivalent) return openSteps(equivalent, place)

  const stepOf = (value: JsonObject): Step => ({
    ...place,
    elsewhere: place.elsewhere || value !== opened,
    msg: {},
    proto: { typeUrl: textAt(value, TYPE) ?? '', value },
    ...(BYTES in value && { unreadable: true }),
  })
  const { parts, messages } = carriedBy(opened)
  const where = whereCarried(textAt(opened, TYPE) ?? '', textAt(opened, 'connectionId'))
  // Each message names its own signer, and neighbours with the same one are read together, as
  // their cards are.
  const lists: NestedList[] = []
  for (const message of messages) {
    const sender = signerOf(message)
    if (lists.at(-1)?.sender !== sender) lists.push({ msgs: [], sender, where })
    lists.at(-1)?.msgs.push(codecs.fromNestedAny(message, sender))
  }
  return { steps: [{ ...stepOf(opened), ...sudoCall(opened) }, ...parts.map(stepOf)], lists }
}

function sudoCall(opened: JsonObject): Pick<Step, 'call'> {
  const text = opened[TYPE] === '/cosmwasm.wasm.v1.MsgSudoContract' ? textAt(opened, 'msg') : undefined
  return text ? { call: toCall(textAt(opened, 'contract') ?? '', parseJson(text)) } : {}
}

/**
 * The `Any`s in a protobuf message: the messages that it carries, and other parts such as a grant's terms.
 */
function carriedBy(opened: JsonObject) {
  const [parts, messages]: [JsonObject[], JsonObject[]] = [[], []]
  function visit(value: Json | undefined): void {
    if (!isJsonObject(value) && !Array.isArray(value)) return
    for (const [key, field] of Object.entries(value)) {
      if ((key === 'msgs' || key === 'messages') && Array.isArray(field) && field.every(isAny)) {
        messages.push(...field)
        continue
      }
      if (isAny(field)) parts.push(field)
      visit(field)
    }
  }
  visit(opened)
  return { parts, messages }
}

function isAny(value: Json | undefined): value is JsonObject {
  return isJsonObject(value) && TYPE in value
}

function toCall(address: string, msg: Json): Call {
  const contract = normalizeAddress(address)
  if (typeof msg === 'string') return { contract, name: msg, args: {} }
  const [name = '', args = null] = (isJsonObject(msg) && Object.entries(msg)[0]) || []
  return { contract, name, args }
}
