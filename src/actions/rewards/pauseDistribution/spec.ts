import { daoCoreVersion } from '../../daoCoreVersion'
import { exampleContract } from '../../examples'
import { setItem, valueKeyField } from '../../dao/items'
import { distributionFields, EXAMPLE_RATE, rateField, SAVED_RATE_ITEM } from '../rate'
import type { DataOf } from '../../../core/read/Field'
import { again, inJsonText, namespaced, sequence, wasmExecute } from '../../../core/read/templates'
import { defineSpec } from '../../../core/read/ActionSpec'
import type { SenderOptions } from '../../../actionBase/types'
import { isDistributor } from '../../confirmations'

const fieldsFor = (version: string) => ({
  ...distributionFields,
  rate: rateField,
  valueKey: valueKeyField(version),
})

export type PauseDistributionData = DataOf<ReturnType<typeof fieldsFor>>

export function pauseDistributionSpec(options: SenderOptions) {
  const version = daoCoreVersion(options)
  if (version === undefined) return null
  return defineSpec({
    key: 'pauseDistribution',
    fields: fieldsFor(version),
    // The contract forgets the rate, so the DAO keeps it for resuming.
    message: ({ distributor, id, rate, valueKey }) =>
      sequence(
        setItem(options.address, valueKey, namespaced(SAVED_RATE_ITEM, distributor, id), inJsonText(rate)),
        wasmExecute(again(distributor), { update: { id: again(id), emission_rate: { paused: {} } } }),
      ),
    confirm: isDistributor,
    explains: () => [{ change: 'settings' }],
    examples: [
      { distributor: exampleContract(options, 'dao-rewards-distributor'), id: '1', rate: EXAMPLE_RATE },
    ],
  })
}
