import { type CosmosMsg, toWireMsg } from './cosmosMsg'
import { isJsonObject, type Json, jsonAt, type JsonObject, parseJson } from './json'
import { checkLimit } from './limits'
import { joinPath, MSG_KINDS, msgShapeFault, type ShapeFault } from './msgShape'

/** The messages of one pasted list, proposal or multiple-choice option. */
export type MessageGroup = { title?: string; description?: string; msgs: CosmosMsg[] }

/** JSON that does not hold messages. */
export class ShapeError extends Error {
  constructor(readonly fault: ShapeFault) {
    super(`${fault.path || 'The top level'}: expected ${fault.expected}`)
  }
}

/** Keys that lead from a REST answer, a query answer or a propose message to a proposal's body. */
const WRAPPERS = ['data', 'proposals', 'proposal', 'propose', 'msg', 'choices', 'options']

/**
 * Reads pasted text: a message, a list of them, a propose message, or proposals as a node returns them, with
 * messages in wire or plain form. Throws a `JsonError` or a `ShapeError`, each of which says where, or a
 * `LimitError`.
 */
export function readMessages(text: string): MessageGroup[] {
  checkLimit('textCharacters', text.length)
  const groups = readGroups(parseJson(text.replace(/^\uFEFF/, ' ')), '')
  // A group without messages still takes a place on the page.
  checkLimit(
    'messages',
    groups.reduce((count, { msgs }) => count + Math.max(msgs.length, 1), 0),
  )
  return groups
}

/** Reads one message or a list of them, and nothing else. */
export function readMessageList(value: Json | undefined, path = ''): CosmosMsg[] {
  if (!Array.isArray(value)) return [readMessage(value, path)]
  checkLimit('messages', value.length)
  return value.map((item, index) => readMessage(item, joinPath(path, index)))
}

function readMessage(value: Json | undefined, path: string): CosmosMsg {
  const fault = msgShapeFault(value, path)
  if (fault) throw new ShapeError(fault)
  return toWireMsg(value as JsonObject)
}

function readGroups(value: Json | undefined, path: string): MessageGroup[] {
  if (Array.isArray(value) && value.some(isWrapper)) {
    return value.flatMap((item, index) => readGroups(item, joinPath(path, index)))
  }
  if (!isWrapper(value)) return [{ msgs: readMessageList(value, path) }]

  // Every branch is read, so that a harmless list cannot stand in front of a second one.
  const inner = WRAPPERS.filter((key) => typeof value[key] === 'object' && value[key] !== null).flatMap(
    (key) => readGroups(value[key], joinPath(path, key)),
  )
  if (value.msgs === undefined && inner.length > 0) return inner
  const msgsPath = joinPath(path, 'msgs')
  if (!Array.isArray(value.msgs)) throw new ShapeError({ path: msgsPath, expected: 'list' })
  const msgs = readMessageList(value.msgs, msgsPath)
  return [{ title: textAt(value, 'title'), description: textAt(value, 'description'), msgs }, ...inner]
}

function isWrapper(value: Json | undefined): value is JsonObject {
  if (!isJsonObject(value) || MSG_KINDS.some((kind) => kind in value)) return false
  return ['msgs', ...WRAPPERS].some((key) => key in value)
}

function textAt(value: JsonObject, key: string): string | undefined {
  const found = jsonAt(value, key)
  return typeof found === 'string' ? found : undefined
}
