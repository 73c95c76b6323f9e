import { meantName, unknownName } from '../actions/plugged/misspelling'
import { readerOf } from '../actionBase/readerOf'
import { isJsonObject } from '../core/cosmos/json'
import type { LoadedAction } from './readCards'

/** Throws on a key of `data` that the action does not have. Its value would be left out of the message, unsaid. */
export function checkFields(loaded: LoadedAction, data: unknown): void {
  if (!isJsonObject(data)) return
  const fields = readerOf(loaded.action)?.spec.fields
  const known = fields ? Object.keys(fields) : keysRead(loaded, data)
  // Hooks declare no fields, and may pass over one. There, only a name like one that is lacking counts.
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
    // The caller's own encoding will throw the same, unless a misspelt field explains it.
  }
  return [...read]
}
