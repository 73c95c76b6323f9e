import { lazy } from 'react'
import { emoji } from '../../../ui/icons'
import { defineAction } from '../../defineAction'
import { exampleContract } from '../../examples'
import { daoChoices, useIsDao } from '../daos'
import { withLive } from '../../lookups/withLive'
import { wasmExecute } from '../../../core/read/templates'
import { wire } from '../../../core/read/wire'
import type { ActionOptions } from '../../types'

const Component = withLive(
  lazy(() => import('../DaoCall')),
  {
    useChoices: daoChoices(({ nominee }, sender) => nominee === sender),
  },
)

export function makeAcceptAdminAction(options: ActionOptions) {
  return defineAction(options, {
    key: 'acceptAdmin',
    Icon: emoji('👑'),
    category: 'subDaos',
    Component,
    fields: { dao: wire.text() },
    message: ({ dao }) => wasmExecute(dao, { accept_admin_nomination: {} }),
    useConfirmed: useIsDao,
    examples: [{ dao: exampleContract(options, 'dao-dao-core') }],
  })
}
