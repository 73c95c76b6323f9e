import { defineAction } from '../../defineAction'
import { exampleAddresses } from '../../examples'
import type { DataOf } from '../../../core/read/Field'
import { wasmExecute } from '../../../core/read/templates'
import { wire } from '../../../core/read/wire'
import { type ActionComponent, type ActionOptions, AdapterActionKey } from '../../types'
import { useOptional } from '../../../state/useOptional'
import { PeopleEmoji } from '../../../ui/icons'
import { allGroupMembersSelector } from '../../../core/daos/cw4/members'
import { ManageMembersComponent } from './Component'

const fieldsFor = (group: string) => ({
  group: wire.fixed(group),
  add: wire.list({ addr: wire.text(), weight: wire.integer() }),
  remove: wire.list({ addr: wire.text() }, ({ addr }) => addr),
})

export type ManageMembersData = DataOf<ReturnType<typeof fieldsFor>>

const Component: ActionComponent<ManageMembersData> = (props) => {
  const members = useOptional(props.isCreating ? allGroupMembersSelector(props.data.group) : undefined)
  return <ManageMembersComponent {...props} members={members} />
}

export function makeManageMembersAction(options: ActionOptions, groupAddress: string) {
  const { account, otherAccount } = exampleAddresses(options)
  return defineAction(options, {
    key: AdapterActionKey.ManageMembers,
    Icon: PeopleEmoji,
    category: 'governance',
    Component,
    fields: fieldsFor(groupAddress),
    message: ({ group, add, remove }) => wasmExecute(group, { update_members: { add, remove } }),
    examples: [{ add: [{ addr: account, weight: '3' }], remove: [{ addr: otherAccount }] }],
  })
}
