import { exampleAddresses } from '../../examples'
import type { DataOf } from '../../../core/read/Field'
import { wire } from '../../../core/read/wire'
import { delegationFields, namesNewModule, withDelegation } from '../joinDelegation'
import { addProposalModule, canInstall, newModule } from '../newModule'
import { A_WEEK, threshold } from '../rules'
import { defineSpec } from '../../../core/read/ActionSpec'
import type { SenderOptions } from '../../../actionBase/types'

export const CODE_NAMES = ['dao-proposal-single', 'dao-pre-propose-approver'] as const

const fields = {
  approvalContract: wire.text(),
  threshold,
  period: wire.duration(A_WEEK),
  ...delegationFields,
}

export type BecomeApproverData = DataOf<typeof fields>

export function becomeApproverSpec(options: SenderOptions) {
  if (!canInstall(options, ...CODE_NAMES)) return null
  const [module, prePropose] = CODE_NAMES
  return defineSpec<typeof fields>({
    key: 'becomeApprover',
    fields,
    message: ({ approvalContract, threshold, period, ...delegation }) =>
      withDelegation(delegation, ({ salt, delegationModule }) =>
        addProposalModule(
          options,
          module,
          { threshold, max_voting_period: period, delegation_module: delegationModule },
          newModule(options, prePropose, { pre_propose_approval_contract: approvalContract }),
          salt,
        ),
      ),
    confirm: namesNewModule(options, module),
    examples: [
      {
        approvalContract: exampleAddresses(options).contract,
        threshold: { ...threshold.initial, kind: 'absolute_count', count: '3' },
      },
    ],
  })
}
