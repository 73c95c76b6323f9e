import { lazy } from 'react'
import { emoji } from '../../../ui/icons'
import { defineAction } from '../../defineAction'
import { type Distribution, distributionChoices, useDistribution } from '../distributions'
import { withLive } from '../../lookups/withLive'
import type { ActionOptions } from '../../types'
import { type PauseDistributionData, pauseDistributionSpec } from './spec'

const Component = withLive<PauseDistributionData, Distribution>(
  lazy(() => import('./Component')),
  {
    useChoices: distributionChoices(({ rate }) => rate.kind !== 'paused' && { rate }),
    useLive: useDistribution,
  },
)

export function makePauseDistributionAction(options: ActionOptions) {
  const spec = pauseDistributionSpec(options)
  if (!spec) return null
  return defineAction(options, {
    ...spec,
    Icon: emoji('⏸️'),
    category: 'treasury',
    Component,
  })
}
