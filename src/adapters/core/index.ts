import { useMemo } from 'react'
import { nullOnQueryError } from '../../chain/nullOnQueryError'
import { queryContractSmart } from '../../chain/wasm'
import { isAddress } from '../../cosmos/address'
import type { Expiration } from '../../cosmos/expiration'
import { queryModule } from '../queryModule'
import { settingsActions } from '../settings/settingsActions'
import type { DaoAdapter } from '../types'

const CONTRACTS = ['cw-core', 'cwd-core', 'dao-core', 'dao-dao-core', 'cwd-subdao-core']

type Paused = { expiration: Expiration }

type State = {
  config: { name: string; description: string }
  /** v1 capitalises the key. */
  pause_info: { paused?: Paused; Paused?: Paused }
  voting_module: string
  /** v1 lists bare addresses. */
  proposal_modules: (string | { address: string; prefix: string; status: string })[]
}

/** The DAO DAO core contract, v1 and v2. */
export const coreAdapter: DaoAdapter = {
  name: 'DAO DAO core',
  handles: ({ contract }) => CONTRACTS.includes(contract),
  examples: [
    { contract: 'dao-dao-core', version: '2.6.0' },
    { contract: 'cw-core', version: '0.1.0' },
  ],

  useActions: (options, [dao]) => useMemo(() => settingsActions(options, dao), [options, dao]),

  async queryDao(rpc, core) {
    const state = await queryContractSmart<State>(rpc, core.address, { dump_state: {} })
    const listed = state.proposal_modules.map((module, index) =>
      typeof module === 'string' ? { address: module, prefix: prefixAt(index), status: 'enabled' } : module,
    )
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
      pausedUntil: (state.pause_info.paused ?? state.pause_info.Paused)?.expiration,
      votingModule,
      proposalModules: proposalModules.sort(
        (a, b) => a.prefix.length - b.prefix.length || a.prefix.localeCompare(b.prefix, 'en'),
      ),
    }
  },

  async queryCw20s(rpc, { address }) {
    const [listed, items] = await Promise.all([
      nullOnQueryError(queryContractSmart<string[]>(rpc, address, { cw20_token_list: {} })),
      nullOnQueryError(queryContractSmart<[string, string][]>(rpc, address, { list_items: {} })),
    ])
    // DAO DAO's own interface tracks tokens as items named `cw20:<address>`.
    const tracked = (items ?? []).flatMap(([key]) => /^cw20:(.+)$/.exec(key)?.[1] ?? [])
    return [...(listed ?? []), ...tracked].filter((token) => isAddress(token))
  },

  async queryPower(rpc, dao, address, height) {
    const query = { voting_power_at_height: { address, height } }
    return (await queryContractSmart<{ power: string }>(rpc, dao.address, query)).power
  },

  async queryTotalPower(rpc, dao) {
    return (await queryContractSmart<{ power: string }>(rpc, dao.address, { total_power_at_height: {} }))
      .power
  },
}

/** A, B, … Z, AA, as v2 names its modules. v1 has no names, so its modules get them in listing order. */
function prefixAt(index: number): string {
  const letter = String.fromCharCode(65 + (index % 26))
  return index < 26 ? letter : prefixAt(Math.floor(index / 26) - 1) + letter
}
