import { Address } from '../../../ui/Address'
import { AddressInput } from '../../../ui/inputs/AddressInput'
import type { ActionComponent } from '../../../actionBase/types'
import { useActionForm } from '../../../actionBase/useActionForm'
import type { UpdateAdminData } from './spec'

export const UpdateAdminComponent: ActionComponent<UpdateAdminData> = (props) => {
  const { field, lead } = useActionForm(props)
  const { contract, admin } = props.data
  return (
    <>
      {lead({ contract: <Address address={contract} short />, admin: <Address address={admin} short /> })}
      <AddressInput {...field('contract')} />
      <AddressInput {...field('admin')} />
    </>
  )
}
