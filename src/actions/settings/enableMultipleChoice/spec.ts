import type { DataOf } from '../../../core/read/Field'
import { wire } from '../../../core/read/wire'
import { delegationFields, namesNewModule, withDelegation } from '../joinDelegation'
import { addProposalModule, canInstall, newModule } from '../newModule'
import { A_WEEK, percentage } from '../rules'
import { deposit, policy } from '../terms'
import { defineSpec } from '../../../core/read/ActionSpec'
import type { SenderOptions } from '../../../actionBase/types'

export const CODE_NAMES = ['dao-proposal-multiple', 'dao-pre-propose-multiple'] as const

const fields = {
  quorum: percentage,
  period: wire.duration(A_WEEK),
  ...delegationFields,
  deposit,
  policy,
}

export type EnableMultipleChoiceData = DataOf<typeof fields>

export function enableMultipleChoiceSpec(options: SenderOptions) {
  if (!canInstall(options, ...CODE_NAMES)) return null
  const [module, prePropose] = CODE_NAMES
  return defineSpec<typeof fields>({
    key: 'enableMultipleChoice',
    fields,
    message: ({ quorum, period, deposit, policy, ...delegation }) =>
      withDelegation(delegation, ({ salt, delegationModule }) =>
        addProposalModule(
          options,
          module,
          {
            voting_strategy: { single_choice: { quorum } },
            max_voting_period: period,
            delegation_module: delegationModule,
          },
          newModule(options, prePropose, { deposit_info: deposit, submission_policy: policy, extension: {} }),
          salt,
        ),
      ),
    confirm: namesNewModule(options, module),
    examples: [{ quorum: { kind: 'percent', percent: '0.2' } }],
  })
}
