import { lazy } from 'react'
import { defineAction } from '../../defineAction'
import { exampleAddresses } from '../../examples'
import { withLive } from '../../lookups/withLive'
import type { DataOf } from '../../../core/read/Field'
import { wire } from '../../../core/read/wire'
import type { ActionOptions } from '../../types'
import { emoji } from '../../../ui/icons'
import { addProposalModule, canInstall, newModule } from '../newModule'
import { A_WEEK, threshold } from '../rules'

export const CODE_NAMES = ['dao-proposal-single', 'dao-pre-propose-approver'] as const

const fields = { approvalContract: wire.text(), threshold, period: wire.duration(A_WEEK) }

export type BecomeApproverData = DataOf<typeof fields>

const Component = withLive<BecomeApproverData>(
  lazy(() => import('./Component')),
  {},
)

export function makeBecomeApproverAction(options: ActionOptions) {
  if (!canInstall(options, ...CODE_NAMES)) return null
  const [module, prePropose] = CODE_NAMES
  return defineAction(options, {
    key: 'becomeApprover',
    Icon: emoji('🧑‍⚖️'),
    category: 'governance',
    Component,
    fields,
    message: ({ approvalContract, threshold, period }) =>
      addProposalModule(
        options,
        module,
        { threshold, max_voting_period: period },
        newModule(options, prePropose, { pre_propose_approval_contract: approvalContract }),
      ),
    examples: [
      {
        approvalContract: exampleAddresses(options).contract,
        threshold: { ...threshold.initial, kind: 'absolute_count', count: '3' },
      },
    ],
  })
}
