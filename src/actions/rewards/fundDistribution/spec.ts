import { exampleAddresses, exampleContract } from '../../examples'
import { paidCall, paymentFields } from '../../treasury/payment'
import { distributionFields } from '../rate'
import type { DataOf } from '../../../core/read/Field'
import { byField } from '../../../core/read/templates'
import { wire } from '../../../core/read/wire'
import { defineSpec } from '../../../core/read/ActionSpec'
import type { SenderOptions } from '../../../actionBase/types'
import { isDistributor } from '../../confirmations'

const fields = { ...distributionFields, which: wire.oneOf('byId', 'latest'), ...paymentFields }

export type FundDistributionData = DataOf<typeof fields>

export function fundDistributionSpec(options: SenderOptions) {
  const distributor = exampleContract(options, 'dao-rewards-distributor')
  return defineSpec({
    key: 'fundDistribution',
    fields,
    message: ({ distributor, id, which, ...payment }) =>
      paidCall(distributor, payment, byField(which, { byId: { fund: { id } }, latest: { fund_latest: {} } })),
    confirm: isDistributor,
    explains: () => [{ change: 'settings' }],
    examples: [
      { distributor, id: '1', denom: 'ucosm', amount: '1000000000' },
      { distributor, which: 'latest', type: 'cw20', denom: exampleAddresses(options).token, amount: '70' },
    ],
  })
}
