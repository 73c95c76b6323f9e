import { exampleAddresses } from '../../examples'
import type { DataOf } from '../../../core/read/Field'
import { wasmExecute } from '../../../core/read/templates'
import { wire } from '../../../core/read/wire'
import { AdapterActionKey, type SenderOptions } from '../../../actionBase/types'
import { defineSpec } from '../../../core/read/ActionSpec'

const fieldsFor = (group: string) => ({
  group: wire.fixed(group),
  add: wire.list({ addr: wire.text(), weight: wire.integer() }),
  remove: wire.list({ addr: wire.text() }, ({ addr }) => addr),
})

export type ManageMembersData = DataOf<ReturnType<typeof fieldsFor>>

export function manageMembersSpec(options: SenderOptions, groupAddress: string) {
  const { account, otherAccount } = exampleAddresses(options)
  return defineSpec({
    key: AdapterActionKey.ManageMembers,
    fields: fieldsFor(groupAddress),
    message: ({ group, add, remove }) => wasmExecute(group, { update_members: { add, remove } }),
    examples: [{ add: [{ addr: account, weight: '3' }], remove: [{ addr: otherAccount }] }],
  })
}
