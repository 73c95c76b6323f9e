import { defineAction } from '../../defineAction'
import type { ActionComponent, ActionOptions } from '../../../actionBase/types'
import { useOptional } from '../../../state/useOptional'
import { PeopleEmoji } from '../../../ui/icons'
import { allGroupMembersSelector } from '../../../state/daos/daoSelectors'
import { ManageMembersComponent } from './Component'
import { type ManageMembersData, manageMembersSpec } from './spec'

const Component: ActionComponent<ManageMembersData> = (props) => {
  const members = useOptional(props.isCreating ? allGroupMembersSelector(props.data.group) : undefined)
  return <ManageMembersComponent {...props} members={members} />
}

export function makeManageMembersAction(options: ActionOptions, groupAddress: string) {
  return defineAction(options, {
    ...manageMembersSpec(options, groupAddress),
    Icon: PeopleEmoji,
    category: 'governance',
    Component,
  })
}
