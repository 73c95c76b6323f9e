import { lazy } from 'react'
import { emoji } from '../../../ui/icons'
import { defineAction } from '../../defineAction'
import { useDistributorChoices } from '../useDistributorChoices'
import { withLive } from '../../lookups/withLive'
import type { ActionOptions } from '../../types'
import { type CreateDistributionData, createDistributionSpec } from './spec'

const Component = withLive<CreateDistributionData>(
  lazy(() => import('./Component')),
  { useChoices: useDistributorChoices },
)

export function makeCreateDistributionAction(options: ActionOptions) {
  return defineAction(options, {
    ...createDistributionSpec(options),
    Icon: emoji('🎁'),
    category: 'treasury',
    Component,
  })
}
