import type { DataOf } from '../../../core/read/Field'
import { wire } from '../../../core/read/wire'
import { deposit, policy } from '../terms'
import { exampleAddresses } from '../../examples'
import { carryingOver, wasmExecute } from '../../../core/read/templates'
import type { ConfigurableModules } from '../modules'
import { defineSpec } from '../../../core/read/ActionSpec'
import type { SenderOptions } from '../../../actionBase/types'
import { textAt } from '../../../core/cosmos/readJson'

export const fields = {
  prePropose: wire.text(),
  deposit_info: deposit,
  /** Modules before 2.5 have this flag, and later ones have the policy. A policy that is left out is kept. */
  open_proposal_submission: wire.optional(wire.flag()),
  submission_policy: wire.optional(policy),
  others: wire.json(),
}

export type ProposingTermsData = DataOf<typeof fields>

export function proposingTermsSpec(options: SenderOptions, modules: ConfigurableModules) {
  const { account, contract: prePropose, token } = exampleAddresses(options)
  const paid = { ...deposit.initial, kind: 'token', denom: 'ucosm', amount: '5000000' } as const
  return defineSpec({
    key: 'proposingTerms',
    fields,
    message: ({ prePropose, others, ...config }) =>
      wasmExecute(prePropose, { update_config: carryingOver(others, config) }),
    async confirm(data, scope) {
      const policies = modules.map(({ address }) => scope.query(address, { proposal_creation_policy: {} }))
      return (await Promise.all(policies)).some(
        (policy) => textAt(policy, 'module', 'addr') === data.prePropose,
      )
    },
    explains: () => [{ change: 'settings' }],
    examples: [
      {
        prePropose,
        deposit_info: paid,
        submission_policy: { ...policy.initial, allowlist: [{ address: account }] },
      },
      { prePropose, deposit_info: { ...paid, type: 'cw20', denom: token }, open_proposal_submission: false },
      { prePropose, deposit_info: { ...paid, kind: 'votingToken', denom: '' } },
    ],
  })
}
