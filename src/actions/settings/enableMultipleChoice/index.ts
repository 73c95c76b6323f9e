import { lazy } from 'react'
import { defineAction } from '../../defineAction'
import { withLive } from '../../lookups/withLive'
import type { DataOf } from '../../../core/read/Field'
import { wire } from '../../../core/read/wire'
import type { ActionOptions } from '../../types'
import { emoji } from '../../../ui/icons'
import type { Dao } from '../../../core/daos/types'
import { hasOptions } from '../modules'
import { addProposalModule, canInstall, newModule } from '../newModule'
import { A_WEEK, percentage } from '../rules'
import { deposit, policy } from '../terms'

export const CODE_NAMES = ['dao-proposal-multiple', 'dao-pre-propose-multiple'] as const

const fields = { quorum: percentage, period: wire.duration(A_WEEK), deposit, policy }

export type EnableMultipleChoiceData = DataOf<typeof fields>

const Component = withLive<EnableMultipleChoiceData>(
  lazy(() => import('./Component')),
  {},
)

export function makeEnableMultipleChoiceAction(options: ActionOptions, dao: Dao) {
  if (!canInstall(options, ...CODE_NAMES)) return null
  const [module, prePropose] = CODE_NAMES
  return defineAction(options, {
    key: 'enableMultipleChoice',
    Icon: emoji('🔢'),
    category: 'governance',
    hidden: dao.proposalModules.some((one) => one.enabled && hasOptions(one)),
    Component,
    fields,
    message: ({ quorum, period, deposit, policy }) =>
      addProposalModule(
        options,
        module,
        { voting_strategy: { single_choice: { quorum } }, max_voting_period: period },
        newModule(options, prePropose, { deposit_info: deposit, submission_policy: policy, extension: {} }),
      ),
    examples: [{ quorum: { kind: 'percent', percent: '0.2' } }],
  })
}
