import { lazy } from 'react'
import { emoji } from '../../../ui/icons'
import { defineAction } from '../../defineAction'
import { daoChoices } from '../daos'
import { withLive } from '../../lookups/withLive'
import type { ActionOptions } from '../../types'
import { withdrawNominationSpec } from './spec'

const Component = withLive(
  lazy(() => import('../DaoCall')),
  {
    useChoices: daoChoices(({ admin, nominee }, sender) => admin === sender && nominee !== ''),
  },
)

export function makeWithdrawNominationAction(options: ActionOptions) {
  return defineAction(options, {
    ...withdrawNominationSpec(options),
    Icon: emoji('↩️'),
    category: 'subDaos',
    Component,
  })
}
