import { type CosmosMsg, toWireMsg } from './cosmosMsg'
import type { Json, JsonObject } from './json'
import { checkLimit } from './limits'
import { joinPath, msgShapeFault, type ShapeFault } from './msgShape'

/** JSON that does not hold messages. */
export class ShapeError extends Error {
  constructor(readonly fault: ShapeFault) {
    super(`${fault.path || 'The top level'}: expected ${fault.expected}`)
  }
}

/** Reads one message or a list of them, and nothing else. */
export function readMessageList(value: Json | undefined, path = ''): CosmosMsg[] {
  if (!Array.isArray(value)) return [readMessage(value, path)]
  checkLimit('messages', value.length)
  return value.map((item, index) => readMessage(item, joinPath(path, index)))
}

export function readMessage(value: Json | undefined, path: string): CosmosMsg {
  const fault = msgShapeFault(value, path)
  if (fault) throw new ShapeError(fault)
  return toWireMsg(value as JsonObject)
}
