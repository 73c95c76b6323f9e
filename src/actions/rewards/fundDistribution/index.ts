import { lazy } from 'react'
import { emoji } from '../../../ui/icons'
import { defineAction } from '../../defineAction'
import { exampleAddresses, exampleContract } from '../../examples'
import { distributionChoices, useIsDistributor } from '../distributions'
import { withLive } from '../../lookups/withLive'
import { paidCall, paymentFields } from '../../treasury/payment'
import { distributionFields } from '../rate'
import type { DataOf } from '../../../core/read/Field'
import { byField } from '../../../core/read/templates'
import { wire } from '../../../core/read/wire'
import type { ActionOptions } from '../../types'

const fields = { ...distributionFields, which: wire.oneOf('byId', 'latest'), ...paymentFields }

export type FundDistributionData = DataOf<typeof fields>

const Component = withLive<FundDistributionData>(
  lazy(() => import('./Component')),
  {
    useChoices: distributionChoices(({ token }) => ({ ...token, which: 'byId' as const })),
  },
)

export function makeFundDistributionAction(options: ActionOptions) {
  const distributor = exampleContract(options, 'dao-rewards-distributor')
  return defineAction(options, {
    key: 'fundDistribution',
    Icon: emoji('🎁'),
    category: 'treasury',
    Component,
    fields,
    message: ({ distributor, id, which, ...payment }) =>
      paidCall(distributor, payment, byField(which, { byId: { fund: { id } }, latest: { fund_latest: {} } })),
    useConfirmed: useIsDistributor,
    examples: [
      { distributor, id: '1', denom: 'ucosm', amount: '1000000000' },
      { distributor, which: 'latest', type: 'cw20', denom: exampleAddresses(options).token, amount: '70' },
    ],
  })
}
