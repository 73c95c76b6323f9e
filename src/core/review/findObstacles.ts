import { proposalAdapterOf } from '../daos/registry'
import type { Rpc } from '../chain/rpc/createRpc'
import type { CosmosMsg } from '../cosmos/cosmosMsg'
import type { Run } from './Review'
import { simulateRun } from './simulation/simulateRun'
import type { SimulationResult } from './simulation/SimulationResult'

/** `list` is the index of the list concerned. `isFatal` means that a failure ends the proposal for good. */
export type Obstacle = { list: number; result: SimulationResult; isFatal: boolean }

/**
 * Simulates each list afresh, just before signing. A list that cannot be checked stands in the way only where
 * executing it could end the proposal, or where that is not known either.
 */
export async function findObstacles(
  rpc: Rpc,
  runner: Omit<Run, 'msgs'>,
  lists: CosmosMsg[][],
  purpose: 'submit' | 'execute',
): Promise<Obstacle[]> {
  const { module } = runner
  const rules = purpose === 'execute' && module && proposalAdapterOf(module).queryExecutionRules(rpc, module)
  const [closesOnFailure, results] = await Promise.all([
    rules ? rules.then((known) => known.closesOnFailure).catch(() => undefined) : false,
    Promise.all(lists.map((msgs) => simulateRun(rpc, { ...runner, msgs }))),
  ])
  return results
    .map((result, list) => ({ list, result, isFatal: closesOnFailure === true }))
    .filter(
      ({ result: { outcome } }) =>
        outcome === 'fails' || (outcome === 'unchecked' && closesOnFailure !== false),
    )
}
