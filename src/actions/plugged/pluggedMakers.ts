import { useSyncExternalStore } from 'react'
import type { ActionSource } from '../registry'
import type { ActionOptions, AnyAction } from '../types'
import { guardAction, type Owner } from './guardAction'

export type AnyActionMaker = (options: ActionOptions) => AnyAction | null

type PluggedMakers = { owner: Owner; makers: readonly AnyActionMaker[] }

let plugged: PluggedMakers[] = []
const listeners = new Set<() => void>()

function publish(next: PluggedMakers[]): void {
  plugged = next
  for (const listener of listeners) listener()
}

function subscribe(listener: () => void): () => void {
  listeners.add(listener)
  return () => listeners.delete(listener)
}

/** Offers a plugin's actions to every sender, until the function that this gives is called. */
export function registerMakers(entry: PluggedMakers): () => void {
  publish([...plugged, entry])
  return () => publish(plugged.filter((other) => other !== entry))
}

/** Changes whenever a plugin comes or goes, even one that has no makers. */
export function usePluggedMakers(): PluggedMakers[] {
  return useSyncExternalStore(subscribe, () => plugged)
}

/** A plugin's actions for one sender. It has none if any of its makers throws. */
export function pluggedSource({ owner, makers }: PluggedMakers, options: ActionOptions): ActionSource {
  const name = `the plugin ${owner.name}`
  try {
    const actions = makers.flatMap((make) => make(options) ?? []).map((one) => guardAction(one, owner))
    return { name, actions, onFailure: owner.onFailure }
  } catch (error) {
    owner.onFailure(error)
    return { name, actions: [] }
  }
}
