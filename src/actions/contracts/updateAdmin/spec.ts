import { exampleAddresses } from '../../examples'
import type { DataOf } from '../../../core/read/Field'
import { wire } from '../../../core/read/wire'
import { CoreActionKey, type SenderOptions } from '../../../actionBase/types'
import { defineSpec } from '../../../core/read/ActionSpec'

const fields = { contract: wire.text(), admin: wire.text() }

export type UpdateAdminData = DataOf<typeof fields>

export function updateAdminSpec(options: SenderOptions) {
  const example = exampleAddresses(options)
  return defineSpec({
    key: CoreActionKey.UpdateAdmin,
    fields,
    message: ({ contract, admin }) => ({ wasm: { update_admin: { contract_addr: contract, admin } } }),
    examples: [{ contract: example.contract, admin: example.account }],
  })
}
