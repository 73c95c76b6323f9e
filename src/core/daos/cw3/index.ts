import type { Rpc } from '../../chain/rpc/createRpc'
import { queryContractInfo, queryContractSmart } from '../../chain/wasm'
import { queryList } from '../queryList'
import { queryModule } from '../queryModule'
import type { Dao, DaoAdapter, VotingAdapter } from '../types'
import { FIXED, FLEX, isCw3, queryConfig, toPower } from './contracts'
import { isKind, ofKind } from '../contractKinds'

/** The most that a cw3 gives at once. */
const VOTERS_A_PAGE = 30

/**
 * A cw3 multisig, which is treasury and proposal module in one. A flex multisig's voters are a cw4 group's.
 */
export const cw3Adapter: DaoAdapter = {
  name: 'cw3 multisig',
  handles: isCw3,
  examples: [FLEX],

  querySignal: (rpc, { address }) => queryContractSmart(rpc, address, { threshold: {} }),

  async queryDao(rpc, core) {
    const [info, config] = await Promise.all([queryContractInfo(rpc, core.address), queryConfig(rpc, core)])
    return {
      ...core,
      name: info?.label || core.contract,
      description: '',
      votingModule: config.group_addr ? await queryModule(rpc, config.group_addr) : core,
      proposalModules: [{ ...core, prefix: 'A', enabled: true }],
    }
  },

  queryCw20s: async () => [],
  queryPower: async (rpc, dao, address, height) => toPower(await queryWeight(rpc, dao, address, height)),
  queryIsMember: async (rpc, dao, address) => (await queryWeight(rpc, dao, address)) !== null,

  async queryTotalPower(rpc, { address }) {
    const rule = await queryContractSmart<Record<string, { total_weight: unknown }>>(rpc, address, {
      threshold: {},
    })
    return toPower(Object.values(rule)[0]?.total_weight)
  },
}

/** The voters that a fixed multisig was created with. */
export const cw3VotersAdapter: VotingAdapter = {
  name: 'cw3 voters',
  handles: ofKind('fixedMultisig'),
  examples: [FIXED],

  queryMembers: (rpc, { address }, after) =>
    queryList(
      VOTERS_A_PAGE,
      async (limit) => {
        const query = { list_voters: { start_after: after, limit } }
        const page = await queryContractSmart<{ voters: { addr: string; weight: unknown }[] }>(
          rpc,
          address,
          query,
        )
        return page.voters.map(({ addr, weight }) => ({ address: addr, power: toPower(weight) }))
      },
      (voter) => voter.address,
    ),
}

/** A voter's weight, or null for a non-member. Only the group knows a flex multisig's past weights. */
async function queryWeight(rpc: Rpc, dao: Dao, address: string, height?: number): Promise<unknown> {
  const query = isKind(dao.contract, 'flexMultisig')
    ? { member: { addr: address, at_height: height } }
    : { voter: { address } }
  return (await queryContractSmart<{ weight: unknown }>(rpc, dao.votingModule.address, query)).weight
}
