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
    useChoices: daoChoices(({ admin, nominee }, sender) => admin === sender && nominee !== ''),
  },
)

export function makeWithdrawNominationAction(options: ActionOptions) {
  return defineAction(options, {
    key: 'withdrawNomination',
    Icon: emoji('↩️'),
    category: 'subDaos',
    Component,
    fields: { dao: wire.text() },
    message: ({ dao }) => wasmExecute(dao, { withdraw_admin_nomination: {} }),
    useConfirmed: useIsDao,
    examples: [{ dao: exampleContract(options, 'dao-dao-core') }],
  })
}
