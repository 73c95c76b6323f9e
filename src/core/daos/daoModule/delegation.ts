import type { Rpc } from '../../chain/rpc/createRpc'
import { askContract, queryContractSmart } from '../../chain/wasm'
import { isBaseUnits } from '../../cosmos/amount'
import { supports } from '../../cosmos/contractVersion'
import { jsonAt } from '../../cosmos/json'
import type { Module } from '../types'

/** The contract that keeps a module's vote delegations, or null. */
export async function queryDelegationModule(rpc: Rpc, module: Module): Promise<string | null> {
  if (!supports(module.version, 'delegation')) return null
  const address = jsonAt(await queryContractSmart(rpc, module.address, { config: {} }), 'delegation_module')
  return typeof address === 'string' ? address : null
}

/** The power that a delegate's ballot would carry for those who have not voted themselves. */
export async function queryDelegatedPower(
  rpc: Rpc,
  module: Module,
  { id, startHeight }: { id: number; startHeight: number },
  delegate: string,
): Promise<string> {
  const delegations = await queryDelegationModule(rpc, module)
  if (!delegations) return '0'
  const query = { delegate, proposal_module: module.address, proposal_id: id, height: startHeight }
  // `effective` is `total` after the DAO's cap. The module, too, counts a refusal as no power.
  const power = jsonAt(
    await askContract(rpc, delegations, { unvoted_delegated_voting_power: query }),
    'effective',
  )
  return isBaseUnits(power) ? power : '0'
}
