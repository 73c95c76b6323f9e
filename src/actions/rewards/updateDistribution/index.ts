import { lazy } from 'react'
import { emoji } from '../../../ui/icons'
import { defineAction } from '../../defineAction'
import { exampleAddresses, exampleContract } from '../../examples'
import { type Distribution, distributionChoices, useDistribution, useIsDistributor } from '../distributions'
import { withLive } from '../../lookups/withLive'
import { distributionFields, EXAMPLE_RATE, fundersField, rateChangeField } from '../rate'
import type { DataOf } from '../../../core/read/Field'
import { wasmExecute } from '../../../core/read/templates'
import { wire } from '../../../core/read/wire'
import type { ActionOptions } from '../../types'

const fields = {
  ...distributionFields,
  rate: rateChangeField,
  funders: fundersField,
  votingModule: wire.optional(wire.text()),
  hookCaller: wire.optional(wire.text()),
  withdrawTo: wire.optional(wire.text()),
}

export type UpdateDistributionData = DataOf<typeof fields>

const Component = withLive<UpdateDistributionData, Distribution>(
  lazy(() => import('./Component')),
  {
    useChoices: distributionChoices(({ rate }) => ({ rate })),
    useLive: useDistribution,
  },
)

export function makeUpdateDistributionAction(options: ActionOptions) {
  const { account, contract } = exampleAddresses(options)
  const distribution = { distributor: exampleContract(options, 'dao-rewards-distributor'), id: '1' }
  const unchanged = { ...rateChangeField.initial, kind: 'unchanged' } as const
  return defineAction(options, {
    key: 'updateDistribution',
    Icon: emoji('🎚️'),
    category: 'treasury',
    Component,
    fields,
    message: ({ distributor, id, ...changes }) =>
      wasmExecute(distributor, {
        update: {
          id,
          emission_rate: changes.rate,
          vp_contract: changes.votingModule,
          hook_caller: changes.hookCaller,
          open_funding: changes.funders,
          withdraw_destination: changes.withdrawTo,
        },
      }),
    useDefaults: () => ({ rate: unchanged }),
    useConfirmed: useIsDistributor,
    examples: [
      { ...distribution, rate: EXAMPLE_RATE, funders: 'anyone' },
      { ...distribution, rate: unchanged, votingModule: contract, hookCaller: contract, withdrawTo: account },
    ],
  })
}
