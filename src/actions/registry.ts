import { type AnyAction, CoreActionKey } from '../actionBase/types'

/** Some actions, and a name for where they came from. */
export type ActionSource = {
  name: string
  actions: AnyAction[]
  /**
   * Set for a plugin's source. If the source repeats a key, this is called and only that source is left out.
   */
  onFailure?: (error: unknown) => void
}

/** These read nearly anything, so they come last, in this order. */
const GENERAL: string[] = [CoreActionKey.Execute, CoreActionKey.Custom]

/** Puts all actions in matching order: the order of the sources, and then Execute and Custom. */
export function buildRegistry(sources: ActionSource[]): AnyAction[] {
  const accepted = new Set<ActionSource>()
  let owners = new Map<string, string>()
  // Docket's own sources claim their keys first, so that a plugin can never push one of them out.
  for (const source of sources.toSorted((a, b) => Number(!!a.onFailure) - Number(!!b.onFailure))) {
    try {
      owners = withKeysOf(source, owners)
      accepted.add(source)
    } catch (error) {
      if (!source.onFailure) throw error
      source.onFailure(error)
    }
  }
  return sources
    .flatMap((source) => (accepted.has(source) ? source.actions : []))
    .sort((a, b) => GENERAL.indexOf(a.key) - GENERAL.indexOf(b.key))
}

function withKeysOf({ name, actions }: ActionSource, known: Map<string, string>): Map<string, string> {
  const owners = new Map(known)
  for (const { key } of actions) {
    const owner = owners.get(key)
    if (owner !== undefined) throw new Error(`The action key "${key}" is used by both ${owner} and ${name}`)
    owners.set(key, name)
  }
  return owners
}
