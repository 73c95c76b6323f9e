import type { Rpc } from '../chain/rpc/createRpc'
import { queryContractSmart } from '../chain/wasm'
import { isKind } from '../daos/contractKinds'
import { queryModule } from '../daos/queryModule'

/**
 * Those who may act as a cw1 whitelist, which is how several people share a role. Empty for
 * any other address.
 */
export async function queryWhitelistAdmins(rpc: Rpc, address: string): Promise<string[]> {
  if (!isKind((await queryModule(rpc, address)).contract, 'whitelist')) return []
  return (await queryContractSmart<{ admins: string[] }>(rpc, address, { admin_list: {} })).admins
}

export async function holdsRole(rpc: Rpc, account: string, holder: string): Promise<boolean> {
  return account === holder || (await queryWhitelistAdmins(rpc, holder)).includes(account)
}
