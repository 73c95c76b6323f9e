import { meantName, unknownName } from '../actions/plugged/misspelling'
import { readerOf } from '../actionBase/readerOf'
import { isJsonObject } from '../core/cosmos/json'
import type { LoadedAction } from './readCards'

/**
 * Throws on a key of `data` that the action does not have, whose value would silently be left
 * out of the message.
 */
export function checkFields(loaded: LoadedAction, data: unknown): void {
  if (!isJsonObject(data)) return
  const fields = readerOf(loaded.action)?.spec.fields
  const known = fields ? Object.keys(fields) : keysRead(loaded, data)
  // An action written as hooks declares no fields and may ignore some, so only a key that
  // resembles a missing one counts.
  const lacking = known.filter((name) => !(name in data))
  const stray = Object.keys(data).find(
    (name) => !known.includes(name) && (fields ?? meantName(name, lacking)),
  )
  if (stray) throw new Error(unknownName(stray, `a field of the action "${loaded.action.key}"`, known))
}

function keysRead({ encode }: LoadedAction, data: object): string[] {
  const read = new Set<string>()
  const get = (target: object, name: string | symbol): unknown => {
    if (typeof name === 'string') read.add(name)
    return Reflect.get(target, name)
  }
  try {
    encode(new Proxy(data, { get }))
  } catch {
    // Ignored: the caller's own encoding throws the same error, unless a misspelt field explains it first.
  }
  return [...read]
}
