import { normalizeAddress } from '../../cosmos/address'
import { fromBase64Json } from '../../cosmos/base64Json'
import { type CosmosMsg, openMsg } from '../../cosmos/cosmosMsg'
import { isJsonObject, type Json, jsonAt, type JsonObject } from '../../cosmos/json'
import { MSG_KINDS } from '../../cosmos/msgShape'
import { decodeProtobuf } from '../../cosmos/protobuf/decodeProtobuf'
import { BYTES, TYPE } from '../../cosmos/protobuf/OpenedAny'
import { objectAt, textAt } from '../../cosmos/readJson'
import { cosmosTwin, protoSigner } from './fromProto'
import type { Call, Step } from './Step'

type Origin = Pick<Step, 'position' | 'sender' | 'elsewhere'> & { depth: number }

/** Past the depth of cards. What lies deeper counts as unreadable. */
export const MAX_STEP_DEPTH = 16

/** Calls by which a contract sends the given messages as its own: a DAO for its admin, and cw1 proxies. */
const RELAYS = ['execute_admin_msgs', 'execute_proposal_hook', 'execute', 'execute_by_admin']

/** Every message in the list and every message inside one, in the order in which they would run. */
export async function readSteps(msgs: CosmosMsg[], sender: string): Promise<Step[]> {
  const lists = msgs.map((msg, position) => fromMsg(msg, { position, sender, elsewhere: false, depth: 0 }))
  return (await Promise.all(lists)).flat()
}

async function fromMsg(msg: CosmosMsg, origin: Origin): Promise<Step[]> {
  const { depth, ...place } = origin
  const unreadable = [{ ...place, msg, unreadable: true }]
  const isKnown = MSG_KINDS.some((kind) => kind !== 'custom' && kind in msg)
  const result = openMsg(msg)
  if (depth > MAX_STEP_DEPTH || !isKnown || 'fault' in result) return unreadable

  const any = objectAt(msg, 'stargate') ?? objectAt(msg, 'any')
  if (any) {
    const fields = await decodeProtobuf(textAt(any, 'type_url') ?? '', textAt(any, 'value') ?? '')
    return fields ? fromProto(fields, origin) : unreadable
  }
  const execute = objectAt(result.opened, 'wasm', 'execute')
  if (!execute) return [{ ...place, msg }]
  const call = toCall(textAt(execute, 'contract_addr') ?? '', execute.msg ?? null)
  return [{ ...place, msg, call }, ...(await insideCall(call, origin))]
}

async function insideCall(call: Call, origin: Origin): Promise<Step[]> {
  const { depth, ...place } = origin
  const deeper = { ...origin, depth: depth + 1 }
  const receiver = textAt(call.args, 'contract')
  const hook = textAt(call.args, 'msg')
  if (receiver && hook && ['send', 'send_from', 'send_nft'].includes(call.name)) {
    const inner = fromBase64Json(hook)
    if ('fault' in inner || depth >= MAX_STEP_DEPTH) return [{ ...place, msg: {}, unreadable: true }]
    const hookCall = toCall(receiver, inner.value)
    return [{ ...place, msg: {}, call: hookCall }, ...(await insideCall(hookCall, deeper))]
  }
  // Polytone's call has the same name as cw1's, and differs by its timeout.
  const isPolytone = call.name === 'execute' && jsonAt(call.args, 'timeout_seconds') !== undefined
  const isRelay = RELAYS.includes(call.name) && !isPolytone
  const inner = isRelay ? { ...deeper, sender: call.contract } : { ...deeper, sender: '', elsewhere: true }
  return (await Promise.all(listedMsgs(call.args).map((one) => fromMsg(one, inner)))).flat()
}

async function fromProto(fields: JsonObject, origin: Origin): Promise<Step[]> {
  const { depth, ...place } = { ...origin, sender: normalizeAddress(protoSigner(fields) ?? origin.sender) }
  const proto = { typeUrl: textAt(fields, TYPE) ?? '', value: fields }
  if (BYTES in fields) return [{ ...place, msg: {}, proto, unreadable: true }]
  const twin = cosmosTwin(proto.typeUrl, fields)
  if (twin) return fromMsg(twin, { ...place, depth })

  // Anything else that carries messages is an interchain account's packet or a proposal to the chain.
  const elsewhere = place.elsewhere || proto.typeUrl !== '/cosmos.authz.v1beta1.MsgExec'
  const inner = carriedAnys(fields).map((one) => fromProto(one, { ...place, elsewhere, depth: depth + 1 }))
  return [{ ...place, msg: {}, proto }, ...(await Promise.all(inner)).flat()]
}

function toCall(address: string, msg: Json): Call {
  const contract = normalizeAddress(address)
  if (typeof msg === 'string') return { contract, name: msg, args: {} }
  const [name = '', args = null] = (isJsonObject(msg) && Object.entries(msg)[0]) || []
  return { contract, name, args }
}

/** The messages of every `msgs` list in a value, wherever it sits. */
function listedMsgs(value: Json | undefined): CosmosMsg[] {
  if (Array.isArray(value)) return value.flatMap(listedMsgs)
  if (!isJsonObject(value)) return []
  return Object.entries(value).flatMap(([key, field]) =>
    key === 'msgs' && Array.isArray(field) ? field.filter(isJsonObject) : listedMsgs(field),
  )
}

function carriedAnys(fields: Json | undefined): JsonObject[] {
  if (!isJsonObject(fields) && !Array.isArray(fields)) return []
  return Object.values(fields).flatMap((field) =>
    isJsonObject(field) && TYPE in field ? [field] : carriedAnys(field),
  )
}
