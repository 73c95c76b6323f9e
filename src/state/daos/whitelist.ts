import { queryContractSmart } from '../../core/chain/wasm'
import { type CosmosMsg, executeMsg } from '../../core/cosmos/cosmosMsg'
import { chainQuery } from '../chainQuery'
import { queryModule } from '../../core/daos/queryModule'
import { isKind } from '../../core/daos/contractKinds'

/** Those who may act as a cw1 whitelist, which is how several people share a role. Empty for any other address. */
export const whitelistAdminsSelector = chainQuery('whitelistAdmins', async ({ rpc }, address: string) => {
  if (!isKind((await queryModule(rpc, address)).contract, 'whitelist')) return []
  return (await queryContractSmart<{ admins: string[] }>(rpc, address, { admin_list: {} })).admins
})

export function throughWhitelist(whitelist: string, msg: CosmosMsg): CosmosMsg {
  return executeMsg(whitelist, { execute: { msgs: [msg] } })
}
