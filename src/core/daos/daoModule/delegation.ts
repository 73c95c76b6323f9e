import type { Rpc } from '../../chain/rpc/createRpc'
import { askContract, queryContractSmart } from '../../chain/wasm'
import { isBaseUnits } from '../../cosmos/amount'
import { supports } from '../../cosmos/contractVersion'
import { jsonAt } from '../../cosmos/json'
import type { Module } from '../types'

/** The contract whose delegations count in the proposals that a module opens from now on, or null. */
export async function queryDelegationModule(rpc: Rpc, module: Module): Promise<string | null> {
  if (!supports(module.version, 'delegation')) return null
  const address = await askContract(rpc, module.address, { delegation_module: {} })
  return typeof address === 'string' ? address : null
}

/** The power that a delegate's ballot would carry for those who have not voted themselves. */
export async function queryDelegatedPower(
  rpc: Rpc,
  module: Module,
  { id, startHeight }: { id: number; startHeight: number },
  delegate: string,
): Promise<string> {
  if (!supports(module.version, 'delegation')) return '0'
  // A proposal keeps the contract that the module had when it opened, and ballots use that one.
  const stored = await queryContractSmart(rpc, module.address, { proposal: { proposal_id: id } })
  const delegations = jsonAt(stored, 'proposal', 'delegation_module')
  if (typeof delegations !== 'string') return '0'
  const query = { delegate, proposal_module: module.address, proposal_id: id, height: startHeight }
  // `effective` is `total` after the DAO's cap. The module, too, counts a refusal as no power.
  const power = jsonAt(
    await askContract(rpc, delegations, { unvoted_delegated_voting_power: query }),
    'effective',
  )
  return isBaseUnits(power) ? power : '0'
}
