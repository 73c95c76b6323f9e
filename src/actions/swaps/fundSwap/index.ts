import { lazy } from 'react'
import { emoji } from '../../../ui/icons'
import { defineAction } from '../../defineAction'
import { useOwnSwaps, useSwapSides } from '../swaps'
import { withLive } from '../../lookups/withLive'
import type { ActionOptions } from '../../types'
import { type FundSwapData, fundSwapSpec } from './spec'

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
  return defineAction(options, {
    ...fundSwapSpec(options),
    Icon: emoji('🤝'),
    category: 'treasury',
    Component,
  })
}
