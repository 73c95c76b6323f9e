import { lazy } from 'react'
import { emoji } from '../../../ui/icons'
import { defineAction } from '../../defineAction'
import { daoChoices } from '../daos'
import { withLive } from '../../lookups/withLive'
import type { ActionOptions } from '../../types'
import { acceptAdminSpec } from './spec'

const Component = withLive(
  lazy(() => import('../DaoCall')),
  {
    useChoices: daoChoices(({ nominee }, sender) => nominee === sender),
  },
)

export function makeAcceptAdminAction(options: ActionOptions) {
  return defineAction(options, {
    ...acceptAdminSpec(options),
    Icon: emoji('👑'),
    category: 'subDaos',
    Component,
  })
}
