import { isAddress } from '../cosmos/address'
import { jsonAt, listAt } from '../cosmos/json'
import { integerAt } from '../cosmos/readJson'
import type { Dao } from '../daos/types'
import { modulesOf } from './drill/ownContracts'
import type { Fork } from './Fork'
import { fieldsOf, targetOf } from './run/describeCall'
import type { ListToRun } from './run/runList'

/**
 * Fetches in parallel what the DAO and the messages name. A run would discover these one
 * round trip at a time.
 */
export async function prefetch(
  { state, prefix }: Fork,
  { msgs, sender, hook }: ListToRun,
  dao?: Dao,
): Promise<void> {
  const loads = [
    state.loadBalances(sender),
    hook && state.loadContract(sender),
    ...(dao ? modulesOf(dao) : []).map((module) => state.loadItems(module)),
  ]
  for (const msg of msgs) {
    const fields = fieldsOf(msg)
    const target = targetOf(msg)
    if (target && isAddress(target, prefix)) {
      if (jsonAt(msg, 'wasm')) loads.push(state.loadContract(target))
      if (jsonAt(msg, 'bank') || listAt(fields, 'funds').length > 0) loads.push(state.loadBalances(target))
    }
    const codeId = integerAt(fields, 'code_id') ?? integerAt(fields, 'new_code_id')
    if (codeId !== undefined && codeId < 2n ** 64n) loads.push(state.loadCode(String(codeId)))
    if (jsonAt(msg, 'wasm', 'instantiate')) loads.push(state.loadCount('instance'))
  }
  await Promise.all(loads)
}
