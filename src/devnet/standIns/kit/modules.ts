import { toBase64, toJsonBytes } from '../../../core/vm/sdk/bytes'
import { coins, type CosmosMsg } from '../../../core/vm/serde/cosmosMsg'
import { binary, string, u64, uint128 } from '../../../core/vm/serde/scalars'
import { type Infer, oneOf, option, struct } from '../../../core/vm/serde/shapes'
import { type Call, queryContract } from './call'
import { on, type SubMessage } from './defineStandIn'
import { contractVersion } from './storage'

export const moduleInfo = struct({
  code_id: u64,
  msg: binary,
  admin: option(oneOf({ address: struct({ addr: string }), core_module: struct({}) })),
  funds: coins,
  label: string,
})

export type ModuleInfo = Infer<typeof moduleInfo>

export function instantiateModule(info: ModuleInfo, dao: string, replyId: bigint): SubMessage {
  const admin = info.admin && ('address' in info.admin ? info.admin.address.addr : dao)
  return { msg: { wasm: { instantiate: { ...info, admin } } }, reply: { on: 'success', id: replyId } }
}

export function executeMsg(address: string, msg: unknown): CosmosMsg {
  return { wasm: { execute: { contract_addr: address, msg: toBase64(toJsonBytes(msg)), funds: [] } } }
}

export const infoQuery = on({}, (call) => ({ info: contractVersion.load(call) }))

const power = struct({ power: uint128, height: u64 })

/** Asks a voting module, or a core that forwards to one. */
export function queryVotingPower(call: Call, contract: string, address: string, height: bigint | null) {
  const query = { voting_power_at_height: { address, height } }
  return queryContract(call, contract, query, 'dao_interface::voting::VotingPowerAtHeightResponse', power)
}

export function queryTotalPower(call: Call, contract: string, height: bigint | null) {
  const query = { total_power_at_height: { height } }
  return queryContract(call, contract, query, 'dao_interface::voting::TotalPowerAtHeightResponse', power)
}
