import { lazy } from 'react'
import { emoji } from '../../../ui/icons'
import { defineAction } from '../../defineAction'
import { useOwnSwaps, useSwapSides } from '../swaps'
import { withLive } from '../../lookups/withLive'
import type { ActionOptions } from '../../types'
import { type WithdrawSwapData, withdrawSwapSpec } from './spec'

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
    ...withdrawSwapSpec(options),
    Icon: emoji('↩️'),
    category: 'treasury',
    Component,
  })
}
