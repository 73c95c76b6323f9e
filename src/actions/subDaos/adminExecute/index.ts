import { lazy } from 'react'
import { emoji } from '../../../ui/icons'
import { defineAction } from '../../defineAction'
import { exampleAddresses } from '../../examples'
import { daoChoices } from '../daos'
import { withLive } from '../../lookups/withLive'
import { nestedExample } from '../../nestedExample'
import type { DataOf } from '../../../core/read/Field'
import { wasmExecute } from '../../../core/read/templates'
import { wire } from '../../../core/read/wire'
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
