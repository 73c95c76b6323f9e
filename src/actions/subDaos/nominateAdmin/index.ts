import { lazy } from 'react'
import { emoji } from '../../../ui/icons'
import { daoCoreVersion } from '../../daoCoreVersion'
import { defineAction } from '../../defineAction'
import { exampleAddresses, exampleContract } from '../../examples'
import { daoChoices, useIsDao } from '../daos'
import { withLive } from '../../lookups/withLive'
import type { DataOf } from '../../../core/read/Field'
import { wasmExecute } from '../../../core/read/templates'
import { wire } from '../../../core/read/wire'
import type { ActionOptions } from '../../types'

const fields = { dao: wire.text(), nominee: wire.optional(wire.text()) }

export type NominateAdminData = DataOf<typeof fields>

const Component = withLive<NominateAdminData>(
  lazy(() => import('./Component')),
  {
    useChoices: daoChoices(({ admin, nominee }, sender) => admin === sender && nominee === ''),
  },
)

export function makeNominateAdminAction(options: ActionOptions) {
  const dao = exampleContract(options, 'dao-dao-core')
  return defineAction(options, {
    key: 'nominateAdmin',
    Icon: emoji('👑'),
    category: 'subDaos',
    Component,
    fields,
    message: ({ dao, nominee }) => wasmExecute(dao, { nominate_admin: { admin: nominee } }),
    useDefaults: () => ({ dao: daoCoreVersion(options) === undefined ? '' : options.address }),
    useConfirmed: useIsDao,
    examples: [{ dao, nominee: exampleAddresses(options).contract }, { dao }],
  })
}
