import { daoCoreVersion } from '../../daoCoreVersion'
import { exampleContract } from '../../examples'
import { removeItem } from '../../dao/items'
import { distributionFields, EXAMPLE_RATE, rateField, SAVED_RATE_ITEM } from '../rate'
import type { DataOf } from '../../../core/read/Field'
import { again, namespaced, sequence, wasmExecute } from '../../../core/read/templates'
import { defineSpec } from '../../../core/read/ActionSpec'
import type { SenderOptions } from '../../../actionBase/types'
import { isDistributor } from '../../confirmations'

const fields = { ...distributionFields, rate: rateField }

export type ResumeDistributionData = DataOf<typeof fields>

export function resumeDistributionSpec(options: SenderOptions) {
  if (daoCoreVersion(options) === undefined) return null
  return defineSpec({
    key: 'resumeDistribution',
    fields,
    message: ({ distributor, id, rate }) =>
      sequence(
        removeItem(options.address, namespaced(SAVED_RATE_ITEM, distributor, id)),
        wasmExecute(again(distributor), { update: { id: again(id), emission_rate: rate } }),
      ),
    confirm: isDistributor,
    explains: () => [{ change: 'settings' }],
    examples: [
      { distributor: exampleContract(options, 'dao-rewards-distributor'), id: '1', rate: EXAMPLE_RATE },
    ],
  })
}
