import { lazy } from 'react'
import { emoji } from '../../../ui/icons'
import { defineAction } from '../../defineAction'
import { exampleAddresses } from '../../examples'
import { daoChoices } from '../../live/daos'
import { withLive } from '../../live/withLive'
import { nestedExample } from '../../parts/nestedExample'
import type { DataOf } from '../../shape/Field'
import { wasmExecute } from '../../shape/templates'
import { wire } from '../../shape/wire'
import type { ActionOptions } from '../../types'

const fields = { dao: wire.text(), nested: wire.messages() }

export type AdminExecuteData = DataOf<typeof fields>

const Component = withLive<AdminExecuteData>(
  lazy(() => import('./Component')),
  {
    useChoices: daoChoices(({ dao, admin }, sender) => admin === sender && dao !== sender),
  },
)

export function makeAdminExecuteAction(options: ActionOptions) {
  return defineAction(options, {
    key: 'adminExecute',
    Icon: emoji('🕹️'),
    category: 'subDaos',
    Component,
    fields,
    message: ({ dao, nested }) => wasmExecute(dao, { execute_admin_msgs: { msgs: nested } }),
    examples: [{ dao: exampleAddresses(options).contract, nested: nestedExample(options) }],
  })
}
