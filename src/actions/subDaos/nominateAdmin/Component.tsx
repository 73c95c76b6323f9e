import { Address } from '../../../ui/Address'
import { AddressInput } from '../../../ui/inputs/AddressInput'
import type { ActionComponentProps } from '../../../actionBase/types'
import { useActionForm } from '../../../actionBase/useActionForm'
import type { NominateAdminData } from './spec'

export default function NominateAdminComponent(props: ActionComponentProps<NominateAdminData>) {
  const { field, lead } = useActionForm(props)
  const { dao, nominee } = props.data
  return (
    <>
      {lead(
        { dao: <Address address={dao} short />, nominee: <Address address={nominee ?? ''} short /> },
        nominee === null ? 'leadToItself' : 'lead',
      )}
      <AddressInput {...field('dao')} />
      <AddressInput {...field('nominee')} optional />
    </>
  )
}
