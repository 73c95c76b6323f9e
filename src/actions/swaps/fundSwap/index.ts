import { lazy } from 'react'
import { emoji } from '../../../ui/icons'
import { defineAction } from '../../defineAction'
import { exampleAddresses, exampleContract } from '../../examples'
import { useIsSwap, useOwnSwaps, useSwapSides } from '../swaps'
import { withLive } from '../../lookups/withLive'
import { paidCall, paymentFields } from '../../treasury/payment'
import type { DataOf } from '../../../core/read/Field'
import { wire } from '../../../core/read/wire'
import type { ActionOptions } from '../../types'

const fields = { swap: wire.text(), ...paymentFields }

export type FundSwapData = DataOf<typeof fields>

const Component = withLive(
  lazy(() => import('./Component')),
  {
    useLive: useSwapSides,
    useChoices: (data: FundSwapData) =>
      useOwnSwaps(data.swap)
        ?.filter(({ own }) => !own.provided)
        .map(({ swap, own: { type, denom, amount }, other }) => ({
          label: [swap, other.address],
          data: { swap, type, denom, amount },
        })),
  },
)

export function makeFundSwapAction(options: ActionOptions) {
  const swap = exampleContract(options, 'cw-token-swap')
  return defineAction(options, {
    key: 'fundSwap',
    Icon: emoji('🤝'),
    category: 'treasury',
    Component,
    fields,
    // The contract ignores the message inside a `send`. This one is what DAO DAO's own interface writes.
    message: ({ swap, ...payment }) =>
      paidCall(swap, payment, { fund: {} }, { dao_dao_initiate_token_swap: {} }),
    useConfirmed: useIsSwap,
    examples: [
      { swap, denom: 'ucosm', amount: '5000000' },
      { swap, type: 'cw20', denom: exampleAddresses(options).token, amount: '70' },
    ],
  })
}
