import { lazy } from 'react'
import { emoji } from '../../../ui/icons'
import { defineAction } from '../../defineAction'
import { exampleContract } from '../../examples'
import { distributionChoices, useDistribution, useIsDistributor } from '../distributions'
import { withLive } from '../../lookups/withLive'
import { distributionFields } from '../rate'
import type { DataOf } from '../../../core/read/Field'
import { wasmExecute } from '../../../core/read/templates'
import type { ActionOptions } from '../../types'

export type WithdrawDistributionData = DataOf<typeof distributionFields>

const Component = withLive(
  lazy(() => import('./Component')),
  {
    useChoices: distributionChoices(() => ({})),
    useLive: useDistribution,
  },
)

export function makeWithdrawDistributionAction(options: ActionOptions) {
  return defineAction(options, {
    key: 'withdrawDistribution',
    Icon: emoji('↩️'),
    category: 'treasury',
    Component,
    fields: distributionFields,
    message: ({ distributor, id }) => wasmExecute(distributor, { withdraw: { id } }),
    useConfirmed: useIsDistributor,
    examples: [{ distributor: exampleContract(options, 'dao-rewards-distributor'), id: '1' }],
  })
}
