import { lazy } from 'react'
import { emoji } from '../../../ui/icons'
import { defineAction } from '../../defineAction'
import { type Distribution, distributionChoices, useDistribution } from '../distributions'
import { withLive } from '../../lookups/withLive'
import type { ActionOptions } from '../../types'
import { type ResumeDistributionData, resumeDistributionSpec } from './spec'

const Component = withLive<ResumeDistributionData, Distribution>(
  lazy(() => import('./Component')),
  {
    useChoices: distributionChoices(({ savedRate }) => savedRate !== undefined && { rate: savedRate }),
    useLive: useDistribution,
  },
)

export function makeResumeDistributionAction(options: ActionOptions) {
  const spec = resumeDistributionSpec(options)
  if (!spec) return null
  return defineAction(options, {
    ...spec,
    Icon: emoji('▶️'),
    category: 'treasury',
    Component,
  })
}
