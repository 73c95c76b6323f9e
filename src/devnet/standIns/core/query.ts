import { string, u32, u64 } from '../../../core/vm/serde/scalars'
import { anyVariant, option, type Struct } from '../../../core/vm/serde/shapes'
import type { Order } from '../../../core/vm/bytecode/ContractCode'
import { type Call, validAddress } from '../kit/call'
import { on } from '../kit/defineStandIn'
import { infoQuery, queryTotalPower, queryVotingPower } from '../kit/modules'
import { contractVersion, type Page } from '../kit/storage'
import * as state from './state'
import { cw20Balance } from './tokens'

const paging = { start_after: option(string), limit: option(u32) }
type Paging = Struct<typeof paging>

function byAddress({ start_after, limit }: Paging, order: Order): Page<string> {
  return { order, after: start_after === null ? null : validAddress(start_after), limit }
}

function listTokens(call: Call, tokens: typeof state.cw20s, msg: Paging): string[] {
  return tokens.page(call, byAddress(msg, 'descending')).map(([address]) => address)
}

function listModules(call: Call, msg: Paging) {
  return state.proposalModules.page(call, byAddress(msg, 'ascending')).map(([, module]) => module)
}

function pauseInfo(call: Call) {
  const expiration = state.currentPause(call)
  return expiration ? { paused: { expiration } } : { unpaused: {} }
}

function moduleCounts(call: Call) {
  return {
    active_proposal_module_count: state.activeModuleCount.load(call),
    total_proposal_module_count: state.totalModuleCount.load(call),
  }
}

export const query = anyVariant<(call: Call) => unknown>({
  admin: on({}, state.admin.load),
  admin_nomination: on({}, (call) => ({ nomination: state.nominatedAdmin.find(call) ?? null })),
  config: on({}, state.config.load),
  cw20_balances: on(paging, (call, msg) =>
    listTokens(call, state.cw20s, msg).map((addr) => ({ addr, balance: cw20Balance(call, addr) })),
  ),
  cw20_token_list: on(paging, (call, msg) => listTokens(call, state.cw20s, msg)),
  cw721_token_list: on(paging, (call, msg) => listTokens(call, state.cw721s, msg)),
  dump_state: on({}, (call) => ({
    admin: state.admin.load(call),
    config: state.config.load(call),
    pause_info: pauseInfo(call),
    version: contractVersion.load(call),
    proposal_modules: listModules(call, { start_after: null, limit: null }),
    voting_module: state.votingModule.load(call),
    ...moduleCounts(call),
  })),
  get_item: on({ key: string }, (call, { key }) => ({ item: state.items.at(key).find(call) ?? null })),
  list_items: on(paging, (call, { start_after, limit }) =>
    state.items.page(call, { order: 'descending', after: start_after, limit }),
  ),
  info: infoQuery,
  proposal_modules: on(paging, listModules),
  active_proposal_modules: on(paging, (call, { start_after, limit }) =>
    listModules(call, { start_after, limit: null })
      .filter(({ status }) => status === 'enabled')
      .slice(0, Number(limit ?? Infinity)),
  ),
  proposal_module_count: on({}, moduleCounts),
  pause_info: on({}, pauseInfo),
  voting_module: on({}, state.votingModule.load),
  list_sub_daos: on(paging, (call, msg) =>
    state.subDaos.page(call, byAddress(msg, 'ascending')).map(([addr, charter]) => ({ addr, charter })),
  ),
  dao_u_r_i: on({}, (call) => ({ dao_uri: state.config.load(call).dao_uri })),
  voting_power_at_height: on({ address: string, height: option(u64) }, (call, { address, height }) =>
    queryVotingPower(call, state.votingModule.load(call), address, height),
  ),
  total_power_at_height: on({ height: option(u64) }, (call, { height }) =>
    queryTotalPower(call, state.votingModule.load(call), height),
  ),
})
