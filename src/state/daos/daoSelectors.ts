import { selectorFamily, waitForAll } from 'recoil'
import { askContract } from '../../core/chain/wasm'
import { isBaseUnits } from '../../core/cosmos/amount'
import { jsonAt } from '../../core/cosmos/json'
import type { Holding } from '../../core/cosmos/token'
import { isKind } from '../../core/daos/contractKinds'
import { AFTER_EVERY_BLOCK } from '../../core/daos/staking/unstaking'
import { chainQuery } from '../chainQuery'
import { holdingsSelector } from '../tokens'
import {
  DAO_ADAPTERS,
  findAdapter,
  queryVotingLinks,
  requireAdapter,
  VOTING_ADAPTERS,
} from '../../core/daos/registry'
import type { Dao, Member, Module, Page } from '../../core/daos/types'
import { openDao } from '../../core/daos/lookUpDao'
import { queryGroupMembers } from '../../core/daos/cw4/members'
import { queryAllMembers } from '../../core/daos/queryAllMembers'

export const daoLookupSelector = chainQuery('dao', ({ rpc }, address: string) => openDao(rpc, address))

export const votingLinksSelector = chainQuery(
  'votingLinks',
  ({ rpc }, module: Module) => queryVotingLinks(rpc, module),
  { isFinal: () => true },
)

export const allGroupMembersSelector = chainQuery('allGroupMembers', async ({ rpc }, group: string) => {
  const { members, isComplete } = await queryAllMembers((after) => queryGroupMembers(rpc, group, after))
  if (!isComplete) throw new Error(`The group ${group} has more than ${members.length} members`)
  return members
})

export const powerSelector = chainQuery(
  'power',
  ({ rpc }, { dao, address, height }: { dao: Dao; address: string; height?: number }) =>
    requireAdapter(DAO_ADAPTERS, dao).queryPower(rpc, dao, address, height),
)

/**
 * The DAO's total power. It includes the latest block's own changes if the module can tell,
 * as the list of members does.
 */
export const totalPowerSelector = chainQuery(
  'totalPower',
  async ({ rpc }, dao: Dao) => {
    const query = { total_power_at_height: { height: AFTER_EVERY_BLOCK } }
    const power = isKind(dao.contract, 'core') && jsonAt(await askContract(rpc, dao.address, query), 'power')
    return isBaseUnits(power) ? power : requireAdapter(DAO_ADAPTERS, dao).queryTotalPower(rpc, dao)
  },
  { isSignal: true },
)

export const isMemberSelector = chainQuery(
  'isMember',
  async ({ rpc }, { dao, address, height }: { dao: Dao; address: string; height?: number }) => {
    const adapter = requireAdapter(DAO_ADAPTERS, dao)
    if (adapter.queryIsMember) return adapter.queryIsMember(rpc, dao, address)
    return (await adapter.queryPower(rpc, dao, address, height)) !== '0'
  },
)

/** False while too little is staked for the DAO to take proposals. A module that cannot say is active. */
export const isActiveSelector = chainQuery('isActive', async ({ rpc }, module: Module) => {
  const answer = await askContract(rpc, module.address, { is_active: {} })
  return jsonAt(answer, 'active') !== false
})

/** One page of voters. `unlisted` if the module keeps no list of them. */
export const membersSelector = chainQuery(
  'members',
  async (
    { rpc },
    { module, after }: { module: Module; after?: string },
  ): Promise<Page<Member, string> & { unlisted?: true }> =>
    (await requireAdapter(VOTING_ADAPTERS, module).queryMembers?.(rpc, module, after)) ?? {
      items: [],
      unlisted: true,
    },
)

/** The token that voting power is counted in. Null if power is a plain number, such as a weight. */
export const powerTokenSelector = chainQuery(
  'powerToken',
  async ({ rpc }, module: Module) =>
    (await findAdapter(VOTING_ADAPTERS, module)?.queryPowerToken?.(rpc, module)) ?? null,
  { isFinal: () => true },
)

export const listedCw20sSelector = chainQuery('listedCw20s', ({ rpc }, dao: Dao) =>
  requireAdapter(DAO_ADAPTERS, dao).queryCw20s(rpc, dao),
)

export const treasurySelector = selectorFamily<Holding[], Dao>({
  key: 'treasury',
  cachePolicy_UNSTABLE: { eviction: 'lru', maxSize: 8 },
  get:
    (dao) =>
    ({ get }) => {
      const [listed, token] = get(
        waitForAll([listedCw20sSelector(dao), powerTokenSelector(dao.votingModule)]),
      )
      const cw20s = token?.type === 'cw20' ? [token.denom, ...listed] : listed
      return get(holdingsSelector({ address: dao.address, cw20s }))
    },
})
