import { lazy } from 'react'
import { emoji } from '../../../ui/icons'
import { defineAction } from '../../defineAction'
import { distributionChoices } from '../distributions'
import { withLive } from '../../lookups/withLive'
import type { ActionOptions } from '../../types'
import { type FundDistributionData, fundDistributionSpec } from './spec'

const Component = withLive<FundDistributionData>(
  lazy(() => import('./Component')),
  {
    useChoices: distributionChoices(({ token }) => ({ ...token, which: 'byId' as const })),
  },
)

export function makeFundDistributionAction(options: ActionOptions) {
  return defineAction(options, {
    ...fundDistributionSpec(options),
    Icon: emoji('🎁'),
    category: 'treasury',
    Component,
  })
}
