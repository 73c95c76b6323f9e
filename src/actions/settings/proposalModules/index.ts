import { lazy } from 'react'
import { defineAction } from '../../defineAction'
import { withLive } from '../../lookups/withLive'
import type { ActionOptions } from '../../../actionBase/types'
import { emoji } from '../../../ui/icons'
import type { Dao, ProposalModule } from '../../../core/daos/types'
import { type ProposalModulesData, proposalModulesSpec } from './spec'

const Form = lazy(() => import('./Component'))

export function makeProposalModulesAction(options: ActionOptions, dao: Dao) {
  return defineAction(options, {
    ...proposalModulesSpec(options, dao),
    Icon: emoji('🧩'),
    category: 'governance',
    Component: withLive<ProposalModulesData, ProposalModule[]>(Form, {
      useLive: () => dao.proposalModules.filter(({ enabled }) => enabled),
    }),
  })
}
