import { Address } from '../../../ui/Address'
import { AddressInput } from '../../../ui/inputs/AddressInput'
import { NestedActionsInput } from '../../../editor/nested/NestedActionsInput'
import type { ActionComponentProps } from '../../../actionBase/types'
import { useActionForm } from '../../../actionBase/useActionForm'
import type { AdminExecuteData } from './spec'

export default function AdminExecuteComponent(props: ActionComponentProps<AdminExecuteData>) {
  const { field, lead } = useActionForm(props)
  const { dao } = props.data
  return (
    <>
      {lead({ dao: <Address address={dao} short /> })}
      <AddressInput {...field('dao')} />
      <NestedActionsInput {...field('nested')} sender={dao} />
    </>
  )
}
