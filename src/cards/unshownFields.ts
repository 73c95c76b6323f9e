import { encodeAction, type Encoder } from '../actionBase/encodeAction'
import { sameMsgs } from '../core/cosmos/cosmosMsg'
import { isJsonObject, type Json } from '../core/cosmos/json'

/** `path` leads from the action's data to `value`. */
type UnshownField = { path: string[]; value: Json }

/**
 * The most fields that are tested, since each test encodes the whole action. With more, all
 * are listed untested.
 */
const MOST_TRIED = 100

/** The values of `data` that `isShown` does not cover, less those that the messages do not depend on. */
export function unshownFields(
  data: unknown,
  encode: Encoder,
  isShown: (path: string[]) => boolean,
): UnshownField[] {
  const found = leavesOf(data as Json, [], isShown)
  if (found.length > MOST_TRIED) return found
  return found.filter(({ path, value }) => {
    try {
      const others = [null, typeof value === 'boolean' ? !value : 'other']
      const msgs = encodeAction(encode, data)
      return others.some(
        (other) => !sameMsgs(msgs, encodeAction(encode, withValue(data as Json, path, other))),
      )
    } catch {
      // The encoder threw on the changed value, so the messages depend on it.
      return true
    }
  })
}

function leavesOf(
  value: Json | undefined,
  path: string[],
  isShown: (path: string[]) => boolean,
): UnshownField[] {
  if (value === undefined || value === null || isShown(path)) return []
  const parts = Array.isArray(value) || isJsonObject(value) ? Object.entries(value) : []
  if (parts.length === 0) return [{ path, value }]
  return parts.flatMap(([name, part]) => leavesOf(part, [...path, name], isShown))
}

function withValue(whole: Json | undefined, [name, ...rest]: string[], value: Json): Json {
  if (name === undefined) return value
  if (Array.isArray(whole)) return whole.with(Number(name), withValue(whole[Number(name)], rest, value))
  return isJsonObject(whole) ? { ...whole, [name]: withValue(whole[name], rest, value) } : value
}
