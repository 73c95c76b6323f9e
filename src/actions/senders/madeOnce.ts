import type { ActionOptions } from '../../actionBase/types'

const made = new WeakMap<ActionOptions, Map<unknown, unknown>>()

/**
 * What `make` gave the first time for this sender and `key`. React forgets a memo when a first render
 * suspends, and actions that were made anew would have something new to wait for each time, for ever.
 */
export function madeOnce<T>(options: ActionOptions, key: unknown, make: () => T): T {
  const known = made.get(options) ?? new Map<unknown, unknown>()
  made.set(options, known)
  if (!known.has(key)) known.set(key, make())
  return known.get(key) as T
}
