import {
  faultIn,
  guardAction,
  isOwnFault,
  type OnFailure,
  type OwningPlugin,
} from '../../actionBase/guardAction'
import type { AnyAction } from '../../actionBase/types'
import { queryInTime } from '../../core/chain/inTime'
import type { Rpc } from '../../core/chain/rpc/createRpc'
import { DAO_ADAPTERS, PROPOSAL_ADAPTERS, VOTING_ADAPTERS } from '../../core/daos/registry'
import type { Adapter, DaoAdapter, ProposalAdapter, VotingAdapter } from './adapters'

export type Adapters = { dao?: DaoAdapter[]; voting?: VotingAdapter[]; proposal?: ProposalAdapter[] }

const failureHandlers = new WeakMap<Adapter, OnFailure>()

/** The function that switches off an adapter's plugin. Undefined for Docket's own adapters. */
export function failureHandlerOf(adapter: Adapter): OnFailure | undefined {
  return failureHandlers.get(adapter)
}

/** Puts a plugin's adapters before Docket's own, until the function that this gives is called. */
export function registerAdapters(adapters: Adapters, owner: OwningPlugin): () => void {
  function add<A extends Adapter>(list: A[], added: A[] = []) {
    const guarded = added.map((adapter) => guardAdapter(adapter, owner))
    list.unshift(...guarded)
    return () => guarded.forEach((adapter) => list.splice(list.indexOf(adapter), 1))
  }
  const removers = [
    add(DAO_ADAPTERS, adapters.dao),
    add(VOTING_ADAPTERS, adapters.voting),
    add(PROPOSAL_ADAPTERS, adapters.proposal),
  ]
  return () => removers.forEach((remove) => remove())
}

function guardAdapter<A extends Adapter>(adapter: A, owner: OwningPlugin): A {
  // The same list must give the same guarded list, or every render would decode all cards again.
  const guardedLists = new WeakMap<AnyAction[], AnyAction[]>()

  const handles: Adapter['handles'] = (module) => {
    try {
      return adapter.handles(module)
    } catch (error) {
      owner.onFault(faultIn(`The adapter "${adapter.name}" threw in handles`, error))
      return false
    }
  }
  const guardedActions: Adapter['useActions'] = (options, modules) => {
    try {
      const actions = adapter.useActions?.(options, modules) ?? []
      const guarded = guardedLists.get(actions) ?? actions.map((action) => guardAction(action, owner))
      guardedLists.set(actions, guarded)
      return guarded
    } catch (error) {
      if (!isOwnFault(error)) throw error
      owner.onFailure(faultIn(`The adapter "${adapter.name}" threw in useActions`, error))
      // A hook that threw half-way cannot return, so suspend until the adapter has been removed.
      throw new Promise((resolve) => setTimeout(resolve))
    }
  }

  const timed = withDeadlines(adapter, `The adapter "${adapter.name}" of the plugin ${owner.name}`)
  const guarded = { ...timed, handles, useActions: adapter.useActions && guardedActions }
  failureHandlers.set(guarded, owner.onFailure)
  return guarded
}

/**
 * Every asynchronous method of an adapter, or of its `staking`, is named `query…` and takes the node first.
 */
function withDeadlines<Methods extends object>(methods: Methods, whose: string): Methods {
  const entries = Object.entries(methods).map(([key, value]: [string, unknown]) => {
    if (key === 'staking' && value) return [key, withDeadlines(value, whose)]
    if (!key.startsWith('query') || typeof value !== 'function') return [key, value]
    const timed = (rpc: Rpc, ...rest: unknown[]) =>
      queryInTime(rpc, `${whose}, in ${key},`, (own): unknown => value.call(methods, own, ...rest))
    return [key, timed]
  })
  return Object.fromEntries(entries) as Methods
}
