import { lazy } from 'react'
import { emoji } from '../../../ui/icons'
import { daoCoreVersion } from '../../daoCoreVersion'
import { defineAction } from '../../defineAction'
import { exampleContract } from '../../examples'
import { type Distribution, distributionChoices, useDistribution, useIsDistributor } from '../distributions'
import { withLive } from '../../lookups/withLive'
import { setItem, valueKeyField } from '../../dao/items'
import { distributionFields, EXAMPLE_RATE, rateField, SAVED_RATE_ITEM } from '../rate'
import type { DataOf } from '../../../core/read/Field'
import { again, inJsonText, namespaced, sequence, wasmExecute } from '../../../core/read/templates'
import type { ActionOptions } from '../../types'

const fieldsFor = (version: string) => ({
  ...distributionFields,
  rate: rateField,
  valueKey: valueKeyField(version),
})

export type PauseDistributionData = DataOf<ReturnType<typeof fieldsFor>>

const Component = withLive<PauseDistributionData, Distribution>(
  lazy(() => import('./Component')),
  {
    useChoices: distributionChoices(({ rate }) => rate.kind !== 'paused' && { rate }),
    useLive: useDistribution,
  },
)

export function makePauseDistributionAction(options: ActionOptions) {
  const version = daoCoreVersion(options)
  if (version === undefined) return null
  return defineAction(options, {
    key: 'pauseDistribution',
    Icon: emoji('⏸️'),
    category: 'treasury',
    Component,
    fields: fieldsFor(version),
    // The contract forgets the rate, so the DAO keeps it for resuming.
    message: ({ distributor, id, rate, valueKey }) =>
      sequence(
        setItem(options.address, valueKey, namespaced(SAVED_RATE_ITEM, distributor, id), inJsonText(rate)),
        wasmExecute(again(distributor), { update: { id: again(id), emission_rate: { paused: {} } } }),
      ),
    useConfirmed: useIsDistributor,
    examples: [
      { distributor: exampleContract(options, 'dao-rewards-distributor'), id: '1', rate: EXAMPLE_RATE },
    ],
  })
}
