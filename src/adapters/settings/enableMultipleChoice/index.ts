import { lazy } from 'react'
import { defineAction } from '../../../actions/defineAction'
import { withLive } from '../../../actions/live/withLive'
import type { DataOf } from '../../../actions/shape/Field'
import { wire } from '../../../actions/shape/wire'
import type { ActionOptions } from '../../../actions/types'
import { emoji } from '../../../ui/icons'
import type { Dao } from '../../types'
import { hasOptions } from '../modules'
import { addProposalModule, canInstall, newModule } from '../parts/newModule'
import { A_WEEK, percentage } from '../parts/rules'
import { deposit, policy } from '../parts/terms'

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
