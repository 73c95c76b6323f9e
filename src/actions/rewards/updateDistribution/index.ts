import { lazy } from 'react'
import { emoji } from '../../../ui/icons'
import { defineAction } from '../../defineAction'
import { type Distribution, distributionChoices, useDistribution } from '../distributions'
import { withLive } from '../../lookups/withLive'
import { rateChangeField } from '../rate'
import type { ActionOptions } from '../../types'
import { type UpdateDistributionData, updateDistributionSpec } from './spec'

const Component = withLive<UpdateDistributionData, Distribution>(
  lazy(() => import('./Component')),
  {
    useChoices: distributionChoices(({ rate }) => ({ rate })),
    useLive: useDistribution,
  },
)

export function makeUpdateDistributionAction(options: ActionOptions) {
  const unchanged = { ...rateChangeField.initial, kind: 'unchanged' } as const
  return defineAction(options, {
    ...updateDistributionSpec(options),
    Icon: emoji('🎚️'),
    category: 'treasury',
    Component,
    useDefaults: () => ({ rate: unchanged }),
  })
}
