import { lazy } from 'react'
import { emoji } from '../../../ui/icons'
import { defineAction } from '../../defineAction'
import { distributionChoices, useDistribution } from '../distributions'
import { withLive } from '../../lookups/withLive'
import type { ActionOptions } from '../../types'
import { withdrawDistributionSpec } from './spec'

const Component = withLive(
  lazy(() => import('./Component')),
  {
    useChoices: distributionChoices(() => ({})),
    useLive: useDistribution,
  },
)

export function makeWithdrawDistributionAction(options: ActionOptions) {
  return defineAction(options, {
    ...withdrawDistributionSpec(options),
    Icon: emoji('↩️'),
    category: 'treasury',
    Component,
  })
}
