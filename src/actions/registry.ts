import { type AnyAction, CoreActionKey } from './types'

/** Some actions, and a name for where they came from. */
export type ActionSource = { name: string; actions: AnyAction[] }

/** These read nearly anything, so they come last, in this order. */
const GENERAL: string[] = [CoreActionKey.Execute, CoreActionKey.Custom]

/** Puts all actions in matching order: the order of the sources, and then Execute and Custom. */
export function buildRegistry(sources: ActionSource[]): AnyAction[] {
  const owners = new Map<string, string>()
  for (const { name, actions } of sources) {
    for (const { key } of actions) {
      const owner = owners.get(key)
      if (owner !== undefined) throw new Error(`The action key "${key}" is used by both ${owner} and ${name}`)
      owners.set(key, name)
    }
  }
  return sources
    .flatMap((source) => source.actions)
    .sort((a, b) => GENERAL.indexOf(a.key) - GENERAL.indexOf(b.key))
}
