import { toBytes, toText } from '../sdk/bytes'
import type { Context } from '../sdk/context'
import { meteredStorage } from './meteredStorage'

/** A module's records of one kind, kept as JSON under text keys. */
export function table<T>(name: string) {
  const storage = (context: Context, prefix = '') => meteredStorage(context, `${name}/${prefix}`)
  const decode = (value: Uint8Array) => JSON.parse(toText(value)) as T
  return {
    get(context: Context, key: string): T | undefined {
      const value = storage(context).get(toBytes(key))
      return value && decode(value)
    },
    set(context: Context, key: string, value: T): void {
      storage(context).set(toBytes(key), toBytes(JSON.stringify(value)))
    },
    remove(context: Context, key: string): void {
      storage(context).remove(toBytes(key))
    },
    /** The records whose keys start with `prefix`, each with the rest of its key, ascending. */
    entries(context: Context, prefix = ''): [string, T][] {
      const records = storage(context, prefix).scan(undefined, undefined, 'ascending')
      return [...records].map(([key, value]) => [toText(key), decode(value)])
    },
  }
}

export const counters = table<number>('counter')

/** Counts from 1. */
export function nextId(context: Context, counter: string): number {
  const id = (counters.get(context, counter) ?? 0) + 1
  counters.set(context, counter, id)
  return id
}
