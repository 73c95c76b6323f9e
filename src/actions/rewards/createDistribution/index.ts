import { lazy } from 'react'
import { emoji } from '../../../ui/icons'
import { defineAction } from '../../defineAction'
import { exampleAddresses, exampleContract } from '../../examples'
import { useIsDistributor } from '../distributions'
import { useDistributorChoices } from '../useDistributorChoices'
import { withLive } from '../../lookups/withLive'
import { tokenField } from '../../treasury/payment'
import { EXAMPLE_RATE, fundersField, rateField } from '../rate'
import type { DataOf, Slots } from '../../../core/read/Field'
import { again, byField, sequence, wasmExecute } from '../../../core/read/templates'
import { wire } from '../../../core/read/wire'
import type { ActionOptions } from '../../types'

const fields = {
  distributor: wire.text(),
  token: tokenField,
  rate: rateField,
  votingModule: wire.text(),
  hookCaller: wire.text(),
  hook: wire.oneOf('add', 'leave'),
  funders: fundersField,
  withdrawTo: wire.optional(wire.text()),
}

export type CreateDistributionData = DataOf<typeof fields>

const Component = withLive<CreateDistributionData>(
  lazy(() => import('./Component')),
  { useChoices: useDistributorChoices },
)

function message({ distributor, hookCaller, hook, ...terms }: Slots<typeof fields>) {
  const create = wasmExecute(distributor, {
    create: {
      denom: terms.token,
      emission_rate: terms.rate,
      vp_contract: terms.votingModule,
      hook_caller: hookCaller,
      open_funding: terms.funders,
      withdraw_destination: terms.withdrawTo,
    },
  })
  const addHook = wasmExecute(again(hookCaller), { add_hook: { addr: again(distributor) } })
  return byField(hook, { add: sequence(create, addHook), leave: create })
}

export function makeCreateDistributionAction(options: ActionOptions) {
  const { account, contract, token } = exampleAddresses(options)
  const distributor = exampleContract(options, 'dao-rewards-distributor')
  const terms = { distributor, rate: EXAMPLE_RATE, votingModule: contract, hookCaller: contract }
  return defineAction(options, {
    key: 'createDistribution',
    Icon: emoji('🎁'),
    category: 'treasury',
    Component,
    fields,
    message,
    useConfirmed: useIsDistributor,
    examples: [
      { ...terms, token: { type: 'native', denom: 'ucosm' }, funders: 'owner', withdrawTo: account },
      { ...terms, token: { type: 'cw20', denom: token }, hook: 'leave' },
    ],
  })
}
