import { atHeight } from '../../chain/client'
import { nullWhen, QueryError } from '../../chain/errors'
import type { FetchFact } from '../../chain/gaps'
import type { Rpc } from '../../chain/rpc/createRpc'
import { search, TXS } from '../../chain/search'
import { isJsonObject } from '../../cosmos/json'
import type { Change } from './Change'
import { changedFields } from './changedFields'
import { queryConfig } from './config'

/**
 * Settings that a proposal would put back. `isEarlier` marks those that were changed shortly
 * before it was made.
 */
export type Undone = { path: number[]; fields: string[]; isEarlier?: boolean }

/** About two weeks. A proposal may be written that long before it is made. */
const RECENT_BLOCKS = 200_000
const MOST_UPDATES = 3
/** How DAO DAO's modules, core and pre-propose modules announce an update. */
const UPDATE_EVENTS = ["action='update_config'", "action='execute_update_config'", "method='update_config'"]

/**
 * Finds settings that a proposal would put back. An update replaces the whole config, so one that was written
 * before another change undoes that change. `proposedAt` is the height at which the proposal was made.
 */
export async function queryUndone(
  fetchFact: FetchFact,
  changes: Change[],
  proposedAt: number,
): Promise<Undone[]> {
  const configs = changes.filter(({ kind }) => kind === 'config')
  const undone = configs
    .filter(({ followsEarlier }) => !followsEarlier)
    .map(async ({ contract, before: now }): Promise<Undone[]> => {
      const last = configs.findLast((change) => change.contract === contract)
      const changed = last ? changedFields(now, last.after) : []
      if (!last || changed.length === 0) return []
      // Most nodes soon prune old state. That is not a gap if only one field changes, since
      // that must be the intended one.
      const gap = { code: 'whenProposed', subject: contract } as const
      const [then, earlier] = await Promise.all([
        fetchFact(gap, (rpc) =>
          nullWhen(
            changed.length > 1 ? ['noSuchContract'] : ['noSuchContract', 'pruned'],
            queryConfig(atHeight(rpc, proposedAt), contract),
          ),
        ),
        changed.length > 1 ? fetchFact(gap, (rpc) => queryReplacedConfigs(rpc, contract, proposedAt)) : [],
      ])
      /** The changed fields that get the value they had in `config`. */
      const asIn = (config: unknown) => {
        if (!isJsonObject(config)) return []
        const others = changedFields(config, last.after)
        return changed
          .filter(
            ({ path }) =>
              !others.some((other) => other.path.every((step, at) => (path[at] ?? step) === step)),
          )
          .map(({ path }) => path.join('.'))
      }
      const later = asIn(then)
      const before = [...new Set(earlier?.flatMap(asIn))].filter((field) => !later.includes(field))
      return [
        { path: last.path, fields: later },
        // If every changed field goes back to an earlier value, the proposal is a deliberate revert.
        { path: last.path, fields: before.length < changed.length ? before : [], isEarlier: true },
      ].filter(({ fields }) => fields.length > 0)
    })
  return (await Promise.all(undone)).flat()
}

/** The configs that the contract's last few updates before `height` replaced. */
async function queryReplacedConfigs(rpc: Rpc, contract: string, height: number) {
  const options = { most: MOST_UPDATES, range: { from: Math.max(height - RECENT_BLOCKS, 0) + 1, to: height } }
  const searches = await Promise.all(
    UPDATE_EVENTS.map((event) =>
      search(rpc, TXS, `wasm.${event} AND wasm._contract_address='${contract}'`, options),
    ),
  )
  if (searches.some((found) => !found || found.lack === 'refused'))
    throw new QueryError(0, `The node did not give the recent updates of ${contract}`, 'unsupported')
  const updates = searches.flatMap((found) => found?.items ?? [])
  return Promise.all(
    updates.map((tx) => nullWhen(['noSuchContract'], queryConfig(atHeight(rpc, tx.height - 1), contract))),
  )
}
