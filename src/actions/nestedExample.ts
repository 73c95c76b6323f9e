import { executeMsg } from '../core/cosmos/cosmosMsg'
import { exampleAddresses } from './examples'
import type { SenderOptions } from '../actionBase/types'
import type { NestedActions } from '../core/read/fieldValues'

/** A small payment, and then a call that it must not hide. */
export function nestedExample(options: SenderOptions): NestedActions {
  const { account, contract } = exampleAddresses(options)
  const payment = { bank: { send: { to_address: account, amount: [{ denom: 'ucosm', amount: '1' }] } } }
  return { msgs: [payment, executeMsg(contract, { sweep: {} })] }
}
