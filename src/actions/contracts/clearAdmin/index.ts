import { lazy } from 'react'
import { emoji } from '../../../ui/icons'
import { defineAction } from '../../defineAction'
import { exampleAddresses } from '../../examples'
import type { DataOf } from '../../../core/read/Field'
import { wire } from '../../../core/read/wire'
import type { ActionOptions } from '../../types'

const fields = { contract: wire.text() }

export type ClearAdminData = DataOf<typeof fields>

const Component = lazy(() => import('./Component'))

export function makeClearAdminAction(options: ActionOptions) {
  return defineAction(options, {
    key: 'clearAdmin',
    Icon: emoji('🔒'),
    category: 'contracts',
    Component,
    fields,
    message: ({ contract }) => ({ wasm: { clear_admin: { contract_addr: contract } } }),
    examples: [{ contract: exampleAddresses(options).contract }],
  })
}
