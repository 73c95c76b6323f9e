import { lazy } from 'react'
import { emoji } from '../../../ui/icons'
import { defineAction } from '../../defineAction'
import { exampleContract } from '../../examples'
import { daoChoices, useIsDao } from '../../subDaos/daos'
import { withLive } from '../../lookups/withLive'
import { wasmExecute } from '../../../core/read/templates'
import { wire } from '../../../core/read/wire'
import type { ActionOptions } from '../../types'

const Component = withLive(
  lazy(() => import('../../subDaos/DaoCall')),
  {
    useChoices: daoChoices(({ admin, isPaused }, sender) => isPaused && admin === sender),
  },
)

export function makeUnpauseDaoAction(options: ActionOptions) {
  return defineAction(options, {
    key: 'unpauseDao',
    Icon: emoji('▶️'),
    category: 'governance',
    Component,
    fields: { dao: wire.text() },
    message: ({ dao }) => wasmExecute(dao, { unpause: {} }),
    useConfirmed: useIsDao,
    examples: [{ dao: exampleContract(options, 'dao-dao-core') }],
  })
}
