import { KeyEmoji } from '../../../ui/icons'
import { defineAction } from '../../defineAction'
import { exampleAddresses } from '../../examples'
import type { DataOf } from '../../../core/read/Field'
import { wire } from '../../../core/read/wire'
import { type ActionMaker, CoreActionKey } from '../../types'
import { UpdateAdminComponent } from './Component'

const fields = { contract: wire.text(), admin: wire.text() }

export type UpdateAdminData = DataOf<typeof fields>

export const makeUpdateAdminAction: ActionMaker<UpdateAdminData> = (options) => {
  const example = exampleAddresses(options)
  return defineAction(options, {
    key: CoreActionKey.UpdateAdmin,
    Icon: KeyEmoji,
    category: 'contracts',
    Component: UpdateAdminComponent,
    fields,
    message: ({ contract, admin }) => ({ wasm: { update_admin: { contract_addr: contract, admin } } }),
    examples: [{ contract: example.contract, admin: example.account }],
  })
}
