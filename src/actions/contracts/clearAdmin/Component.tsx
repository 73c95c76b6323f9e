import { Address } from '../../../ui/Address'
import { AddressInput } from '../../../ui/inputs/AddressInput'
import type { ActionComponentProps } from '../../../actionBase/types'
import { useActionForm } from '../../../actionBase/useActionForm'
import type { ClearAdminData } from './spec'

export default function ClearAdminComponent(props: ActionComponentProps<ClearAdminData>) {
  const { field, lead } = useActionForm(props)
  return (
    <>
      {lead({ contract: <Address address={props.data.contract} short /> })}
      <AddressInput {...field('contract')} />
    </>
  )
}
