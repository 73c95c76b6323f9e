import { exampleContract } from '../../examples'
import { distributionFields } from '../rate'
import type { DataOf } from '../../../core/read/Field'
import { wasmExecute } from '../../../core/read/templates'
import { defineSpec } from '../../../core/read/ActionSpec'
import type { SenderOptions } from '../../../actionBase/types'
import { isDistributor } from '../../confirmations'

export type WithdrawDistributionData = DataOf<typeof distributionFields>

export function withdrawDistributionSpec(options: SenderOptions) {
  return defineSpec({
    key: 'withdrawDistribution',
    fields: distributionFields,
    message: ({ distributor, id }) => wasmExecute(distributor, { withdraw: { id } }),
    confirm: isDistributor,
    explains: () => [{ change: 'settings' }],
    examples: [{ distributor: exampleContract(options, 'dao-rewards-distributor'), id: '1' }],
  })
}
