import { defineAction } from '../../../actions/defineAction'
import { exampleAddresses } from '../../../actions/examples'
import type { DataOf } from '../../../actions/shape/Field'
import { wasmExecute } from '../../../actions/shape/templates'
import { wire } from '../../../actions/shape/wire'
import { type ActionComponent, type ActionOptions, AdapterActionKey } from '../../../actions/types'
import { useOptional } from '../../../state/useOptional'
import { PeopleEmoji } from '../../../ui/icons'
import { allGroupMembersSelector } from '../members'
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
