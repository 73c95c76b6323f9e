import { lazy } from 'react'
import { emoji } from '../../../ui/icons'
import { daoCoreVersion } from '../../daoCoreVersion'
import { defineAction } from '../../defineAction'
import { exampleContract } from '../../examples'
import { type Distribution, distributionChoices, useDistribution, useIsDistributor } from '../distributions'
import { withLive } from '../../lookups/withLive'
import { removeItem } from '../../dao/items'
import { distributionFields, EXAMPLE_RATE, rateField, SAVED_RATE_ITEM } from '../rate'
import type { DataOf } from '../../../core/read/Field'
import { again, namespaced, sequence, wasmExecute } from '../../../core/read/templates'
import type { ActionOptions } from '../../types'

const fields = { ...distributionFields, rate: rateField }

export type ResumeDistributionData = DataOf<typeof fields>

const Component = withLive<ResumeDistributionData, Distribution>(
  lazy(() => import('./Component')),
  {
    useChoices: distributionChoices(({ savedRate }) => savedRate !== undefined && { rate: savedRate }),
    useLive: useDistribution,
  },
)

export function makeResumeDistributionAction(options: ActionOptions) {
  if (daoCoreVersion(options) === undefined) return null
  return defineAction(options, {
    key: 'resumeDistribution',
    Icon: emoji('▶️'),
    category: 'treasury',
    Component,
    fields,
    message: ({ distributor, id, rate }) =>
      sequence(
        removeItem(options.address, namespaced(SAVED_RATE_ITEM, distributor, id)),
        wasmExecute(again(distributor), { update: { id: again(id), emission_rate: rate } }),
      ),
    useConfirmed: useIsDistributor,
    examples: [
      { distributor: exampleContract(options, 'dao-rewards-distributor'), id: '1', rate: EXAMPLE_RATE },
    ],
  })
}
