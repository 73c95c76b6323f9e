import { Address } from '../../../ui/Address'
import { AddressInput } from '../../../ui/inputs/AddressInput'
import type { ActionComponent } from '../../types'
import { useActionForm } from '../../useActionForm'
import type { FeeRevokeData } from '.'

export const FeeRevokeComponent: ActionComponent<FeeRevokeData> = (props) => {
  const { field, lead } = useActionForm(props)

  return (
    <>
      {lead({ grantee: <Address address={props.data.grantee} short /> })}
      <AddressInput {...field('grantee')} />
    </>
  )
}
