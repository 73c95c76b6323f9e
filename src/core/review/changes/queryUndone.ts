import { atHeight } from '../../chain/client'
import { nullWhen } from '../../chain/errors'
import type { Need } from '../../chain/gaps'
import { isJsonObject } from '../../cosmos/json'
import type { Change } from './Change'
import { changedFields } from './changedFields'
import { queryConfig } from './config'

/** Settings that were changed after a proposal was made, and that it would put back. */
export type Undone = { path: number[]; fields: string[] }

/**
 * An update of a config replaces all of it, so one that was written before another change takes that change back.
 * `proposedAt` is the height at which the proposal was made.
 */
export async function queryUndone(need: Need, changes: Change[], proposedAt: number): Promise<Undone[]> {
  const configs = changes.filter(({ kind }) => kind === 'config')
  const undone = configs
    .filter(({ followsEarlier }) => !followsEarlier)
    .map(async ({ contract, before: now }): Promise<Undone[]> => {
      const last = configs.findLast((change) => change.contract === contract)
      const changed = last ? changedFields(now, last.after) : []
      if (!last || changed.length === 0) return []
      // Most nodes soon drop old state. A lone change is the one that was proposed, so there that leaves no doubt.
      const then = await need({ code: 'whenProposed', subject: contract }, (rpc) =>
        nullWhen(
          changed.length > 1 ? ['noSuchContract'] : ['noSuchContract', 'pruned'],
          queryConfig(atHeight(rpc, proposedAt), contract),
        ),
      )
      if (!isJsonObject(then)) return []
      const proposed = changedFields(then, last.after)
      const isAsThen = (path: string[]) =>
        !proposed.some((other) => other.path.every((step, at) => (path[at] ?? step) === step))
      const fields = changed.filter(({ path }) => isAsThen(path)).map(({ path }) => path.join('.'))
      return fields.length > 0 ? [{ path: last.path, fields }] : []
    })
  return (await Promise.all(undone)).flat()
}
