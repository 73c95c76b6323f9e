import { lazy } from 'react'
import { emoji } from '../../../ui/icons'
import { daoCoreVersion } from '../../daoCoreVersion'
import { defineAction } from '../../defineAction'
import { daoChoices } from '../daos'
import { withLive } from '../../lookups/withLive'
import type { ActionOptions } from '../../types'
import { type NominateAdminData, nominateAdminSpec } from './spec'

const Component = withLive<NominateAdminData>(
  lazy(() => import('./Component')),
  {
    useChoices: daoChoices(({ admin, nominee }, sender) => admin === sender && nominee === ''),
  },
)

export function makeNominateAdminAction(options: ActionOptions) {
  return defineAction(options, {
    ...nominateAdminSpec(options),
    Icon: emoji('👑'),
    category: 'subDaos',
    Component,
    useDefaults: () => ({ dao: daoCoreVersion(options) === undefined ? '' : options.address }),
  })
}
