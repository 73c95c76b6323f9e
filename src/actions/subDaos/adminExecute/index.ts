import { lazy } from 'react'
import { emoji } from '../../../ui/icons'
import { defineAction } from '../../defineAction'
import { daoChoices } from '../daos'
import { withLive } from '../../lookups/withLive'
import type { ActionOptions } from '../../types'
import { type AdminExecuteData, adminExecuteSpec } from './spec'

const Component = withLive<AdminExecuteData>(
  lazy(() => import('./Component')),
  {
    useChoices: daoChoices(({ dao, admin }, sender) => admin === sender && dao !== sender),
  },
)

export function makeAdminExecuteAction(options: ActionOptions) {
  return defineAction(options, {
    ...adminExecuteSpec(options),
    Icon: emoji('🕹️'),
    category: 'subDaos',
    Component,
  })
}
