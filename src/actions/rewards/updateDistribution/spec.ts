import { exampleAddresses, exampleContract } from '../../examples'
import { distributionFields, EXAMPLE_RATE, fundersField, rateChangeField } from '../rate'
import type { DataOf } from '../../../core/read/Field'
import { wasmExecute } from '../../../core/read/templates'
import { wire } from '../../../core/read/wire'
import { defineSpec } from '../../../core/read/ActionSpec'
import type { SenderOptions } from '../../../actionBase/types'
import { isDistributor } from '../../confirmations'

const fields = {
  ...distributionFields,
  rate: rateChangeField,
  funders: fundersField,
  votingModule: wire.optional(wire.text()),
  hookCaller: wire.optional(wire.text()),
  withdrawTo: wire.optional(wire.text()),
}

export type UpdateDistributionData = DataOf<typeof fields>

export function updateDistributionSpec(options: SenderOptions) {
  const { account, contract } = exampleAddresses(options)
  const distribution = { distributor: exampleContract(options, 'dao-rewards-distributor'), id: '1' }
  const unchanged = { ...rateChangeField.initial, kind: 'unchanged' } as const
  return defineSpec({
    key: 'updateDistribution',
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
    confirm: isDistributor,
    explains: () => [{ change: 'settings' }],
    examples: [
      { ...distribution, rate: EXAMPLE_RATE, funders: 'anyone' },
      { ...distribution, rate: unchanged, votingModule: contract, hookCaller: contract, withdrawTo: account },
    ],
  })
}
