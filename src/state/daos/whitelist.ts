import { type CosmosMsg, executeMsg } from '../../core/cosmos/cosmosMsg'
import { queryWhitelistAdmins } from '../../core/members/roles'
import { chainQuery } from '../chainQuery'

export const whitelistAdminsSelector = chainQuery('whitelistAdmins', ({ rpc }, address: string) =>
  queryWhitelistAdmins(rpc, address),
)

export function throughWhitelist(whitelist: string, msg: CosmosMsg): CosmosMsg {
  return executeMsg(whitelist, { execute: { msgs: [msg] } })
}
