import { lazy } from 'react'
import { emoji } from '../../../ui/icons'
import { defineAction } from '../../defineAction'
import { exampleContract } from '../../examples'
import { useIsSwap, useOwnSwaps, useSwapSides } from '../swaps'
import { withLive } from '../../lookups/withLive'
import type { DataOf } from '../../../core/read/Field'
import { wasmExecute } from '../../../core/read/templates'
import { wire } from '../../../core/read/wire'
import type { ActionOptions } from '../../types'

const fields = { swap: wire.text() }

export type WithdrawSwapData = DataOf<typeof fields>

const Component = withLive(
  lazy(() => import('./Component')),
  {
    useLive: useSwapSides,
    useChoices: (data: WithdrawSwapData) =>
      useOwnSwaps(data.swap)
        ?.filter(({ own, other }) => own.provided && !other.provided)
        .map(({ swap, other }) => ({ label: [swap, other.address], data: { swap } })),
  },
)

export function makeWithdrawSwapAction(options: ActionOptions) {
  return defineAction(options, {
    key: 'withdrawSwap',
    Icon: emoji('↩️'),
    category: 'treasury',
    Component,
    fields,
    message: ({ swap }) => wasmExecute(swap, { withdraw: {} }),
    useConfirmed: useIsSwap,
    examples: [{ swap: exampleContract(options, 'cw-token-swap') }],
  })
}
