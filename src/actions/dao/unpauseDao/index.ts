import { lazy } from 'react'
import { emoji } from '../../../ui/icons'
import { defineAction } from '../../defineAction'
import { daoChoices } from '../../subDaos/daos'
import { withLive } from '../../lookups/withLive'
import type { ActionOptions } from '../../types'
import { unpauseDaoSpec } from './spec'

const Component = withLive(
  lazy(() => import('../../subDaos/DaoCall')),
  {
    useChoices: daoChoices(({ admin, isPaused }, sender) => isPaused && admin === sender),
  },
)

export function makeUnpauseDaoAction(options: ActionOptions) {
  return defineAction(options, {
    ...unpauseDaoSpec(options),
    Icon: emoji('▶️'),
    category: 'governance',
    Component,
  })
}
