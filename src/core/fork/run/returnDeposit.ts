import type { Coin } from '../../cosmos/coin'
import { sendCoins } from '../../vm/bank/bank'
import { moduleAddress } from '../../vm/sdk/address'
import type { Fork, World } from '../Fork'

/** Takes a chain proposal's deposit out of the governance's account. Who gets it back is no part of a run. */
export async function returnDeposit(
  fork: Fork,
  world: World,
  gov: string,
  deposit: Coin[] = [],
): Promise<World> {
  if (deposit.length === 0) return world
  const changes = await fork.settle(() => {
    const context = fork.context(world, { mayOverdraw: () => true })
    sendCoins(context, gov, moduleAddress('depositors', fork.prefix), deposit)
    return context.store.changes
  })
  return { ...world, store: world.store.with(changes) }
}
