import { Address } from '../../ui/Address'
import { AddressInput } from '../../ui/inputs/AddressInput'
import type { ActionComponentProps } from '../../actionBase/types'
import { useActionForm } from '../../actionBase/useActionForm'

/** The whole form of an action whose only field is a DAO. */
export default function DaoCall(props: ActionComponentProps<{ dao: string }>) {
  const { field, lead } = useActionForm(props)
  return (
    <>
      {lead({ dao: <Address address={props.data.dao} short /> })}
      <AddressInput {...field('dao')} />
    </>
  )
}
