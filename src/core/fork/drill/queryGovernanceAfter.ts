import { lookUpDao } from '../../daos/lookUpDao'
import { queryGovernance } from '../../review/governance/queryGovernance'
import { queryGroupWeights, querySomeVoters, toWeights } from '../../review/governance/queryVoters'
import { nextBlock } from '../clock'
import type { Fork, World } from '../Fork'
import type { GovernanceAfter } from '../Rehearsal'
import { forkRpc } from '../run/forkRpc'
import { isRefusal } from '../run/isRefusal'
import { ForkStop } from '../run/Tracer'

/**
 * The DAO's rules, read from the fork as from a node. Undefined where it no longer answers,
 * which the drill reports.
 */
export async function queryGovernanceAfter(
  fork: Fork,
  world: World,
  address: string,
  own: string[],
): Promise<GovernanceAfter | undefined> {
  const rpc = forkRpc(fork, { ...world, block: nextBlock(world.block) })
  try {
    const { dao } = await lookUpDao(rpc, address)
    if (!dao) return undefined
    const {
      rules,
      links: { group },
    } = await queryGovernance(rpc, dao)
    if (!group) return { ...rules, voters: toWeights((await querySomeVoters(rpc, dao, [])).members) }
    return {
      ...rules,
      group: {
        address: group,
        weights: own.includes(group) ? undefined : await queryGroupWeights(rpc, group),
      },
    }
  } catch (error) {
    if (isRefusal(error) || error instanceof ForkStop) return undefined
    throw error
  }
}
