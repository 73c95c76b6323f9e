import { Address } from '../../../ui/Address'
import { AddressInput } from '../../../ui/inputs/AddressInput'
import type { ActionComponent } from '../../types'
import { useActionForm } from '../../useActionForm'
import type { SetWithdrawAddressData } from '.'

export const SetWithdrawAddressComponent: ActionComponent<SetWithdrawAddressData> = (props) => {
  const { field, lead } = useActionForm(props)

  return (
    <>
      {lead({ address: <Address address={props.data.address} short /> })}
      <AddressInput {...field('address')} />
    </>
  )
}
