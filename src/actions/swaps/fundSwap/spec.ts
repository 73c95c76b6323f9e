import { exampleAddresses, exampleContract } from '../../examples'
import { paidCall, paymentFields } from '../../treasury/payment'
import type { DataOf } from '../../../core/read/Field'
import { wire } from '../../../core/read/wire'
import { defineSpec } from '../../../core/read/ActionSpec'
import type { SenderOptions } from '../../../actionBase/types'
import { isSwap } from '../../confirmations'

const fields = { swap: wire.text(), ...paymentFields }

export type FundSwapData = DataOf<typeof fields>

export function fundSwapSpec(options: SenderOptions) {
  const swap = exampleContract(options, 'cw-token-swap')
  return defineSpec({
    key: 'fundSwap',
    fields,
    // The contract ignores the message inside a `send`. This one is what DAO DAO's own interface writes.
    message: ({ swap, ...payment }) =>
      paidCall(swap, payment, { fund: {} }, { dao_dao_initiate_token_swap: {} }),
    confirm: isSwap,
    explains: () => [{ change: 'payout' }, { change: 'settings' }],
    examples: [
      { swap, denom: 'ucosm', amount: '5000000' },
      { swap, type: 'cw20', denom: exampleAddresses(options).token, amount: '70' },
    ],
  })
}
