import { exampleAddresses, exampleContract } from '../../examples'
import { tokenField } from '../../treasury/payment'
import { EXAMPLE_RATE, fundersField, rateField } from '../rate'
import type { DataOf, Slots } from '../../../core/read/Field'
import { again, byField, sequence, wasmExecute } from '../../../core/read/templates'
import { wire } from '../../../core/read/wire'
import { defineSpec } from '../../../core/read/ActionSpec'
import type { SenderOptions } from '../../../actionBase/types'
import { isDistributor } from '../../confirmations'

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

export function createDistributionSpec(options: SenderOptions) {
  const { account, contract, token } = exampleAddresses(options)
  const distributor = exampleContract(options, 'dao-rewards-distributor')
  const terms = { distributor, rate: EXAMPLE_RATE, votingModule: contract, hookCaller: contract }
  return defineSpec({
    key: 'createDistribution',
    fields,
    message,
    confirm: isDistributor,
    examples: [
      { ...terms, token: { type: 'native', denom: 'ucosm' }, funders: 'owner', withdrawTo: account },
      { ...terms, token: { type: 'cw20', denom: token }, hook: 'leave' },
    ],
  })
}
