import { createStore } from '../../core/createStore'
import { useStore } from '../../state/useStore'
import type { ActionSource } from '../registry'
import type { ActionOptions, AnyAction } from '../../actionBase/types'
import { faultIn, guardAction, type OwningPlugin } from '../../actionBase/guardAction'

export type AnyActionMaker = (options: ActionOptions) => AnyAction | null

type PluggedMakers = { owner: OwningPlugin; makers: readonly AnyActionMaker[] }

const plugged = createStore<PluggedMakers[]>(() => [])

/** Offers a plugin's actions to every sender, until the function that this gives is called. */
export function registerMakers(entry: PluggedMakers): () => void {
  plugged.set([...plugged.get(), entry])
  return () => plugged.set(plugged.get().filter((other) => other !== entry))
}

/** The makers of the running plugins with these names, for a selector, whose parameters are plain data. */
export function pluggedActions(names: string[]): { name: string; actions: readonly AnyActionMaker[] }[] {
  return plugged
    .get()
    .flatMap(({ owner: { name }, makers }) => (names.includes(name) ? { name, actions: makers } : []))
}

/** Changes whenever a plugin comes or goes, even one that has no makers. */
export function usePluggedMakers(): PluggedMakers[] {
  return useStore(plugged)
}

/**
 * A plugin's actions for one sender. For a nested sender, a maker that throws is only left out, since a
 * message chooses that sender and must not be able to switch the plugin off.
 */
export function pluggedSource(
  { owner, makers }: PluggedMakers,
  options: ActionOptions,
  isNested: boolean,
): ActionSource {
  const onFailure = isNested ? owner.onFault : owner.onFailure
  const actions = makers.flatMap((make, index) => {
    try {
      const action = make(options)
      return action ? guardAction(action, owner) : []
    } catch (error) {
      onFailure(faultIn(`actions[${index}]`, error))
      return []
    }
  })
  return { name: `the plugin ${owner.name}`, actions, onFailure }
}
