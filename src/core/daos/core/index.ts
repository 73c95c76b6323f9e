import { queryContractSmart } from '../../chain/wasm'
import { queryListedCw20s } from '../coreLists'
import { queryModule } from '../queryModule'
import type { DaoAdapter } from '../types'
import { listedModules, pausedUntil, queryCoreState } from './state'
import { ofKind } from '../contractKinds'

/** The DAO DAO core contract, v1 and v2. */
export const coreAdapter: DaoAdapter = {
  name: 'DAO DAO core',
  handles: ofKind('core'),
  examples: [
    { contract: 'dao-dao-core', version: '2.6.0' },
    { contract: 'cw-core', version: '0.1.0' },
  ],

  querySignal: (rpc, { address }) => queryCoreState(rpc, address),

  async queryDao(rpc, core) {
    const state = await queryCoreState(rpc, core.address)
    const listed = listedModules(state)
    const [votingModule, proposalModules] = await Promise.all([
      queryModule(rpc, state.voting_module),
      Promise.all(
        listed.map(async ({ address, prefix, status }) => ({
          ...(await queryModule(rpc, address)),
          prefix,
          enabled: status.toLowerCase() === 'enabled',
        })),
      ),
    ])
    return {
      ...core,
      name: state.config.name,
      description: state.config.description,
      pausedUntil: pausedUntil(state),
      votingModule,
      proposalModules: proposalModules.sort(
        (a, b) => a.prefix.length - b.prefix.length || a.prefix.localeCompare(b.prefix, 'en'),
      ),
    }
  },

  queryCw20s: (rpc, { address }) => queryListedCw20s(rpc, address),

  async queryPower(rpc, dao, address, height) {
    const query = { voting_power_at_height: { address, height } }
    return (await queryContractSmart<{ power: string }>(rpc, dao.address, query)).power
  },

  async queryTotalPower(rpc, dao) {
    return (await queryContractSmart<{ power: string }>(rpc, dao.address, { total_power_at_height: {} }))
      .power
  },
}
