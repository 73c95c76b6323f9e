import { executeMsg } from '../core/cosmos/cosmosMsg'
import { exampleAddresses } from './examples'
import type { NestedActions } from '../editor/nested/NestedActions'
import type { ActionOptions } from './types'

/** A small payment, and then a call that it must not hide. */
export function nestedExample(options: ActionOptions): NestedActions {
  const { account, contract } = exampleAddresses(options)
  const payment = { bank: { send: { to_address: account, amount: [{ denom: 'ucosm', amount: '1' }] } } }
  return { msgs: [payment, executeMsg(contract, { sweep: {} })] }
}
