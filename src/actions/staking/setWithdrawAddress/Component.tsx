import { Address } from '../../../ui/Address'
import { AddressInput } from '../../../ui/inputs/AddressInput'
import type { ActionComponentProps } from '../../../actionBase/types'
import { useActionForm } from '../../../actionBase/useActionForm'
import type { SetWithdrawAddressData } from './spec'

export default function SetWithdrawAddressComponent(props: ActionComponentProps<SetWithdrawAddressData>) {
  const { field, lead } = useActionForm(props)

  return (
    <>
      {lead({ address: <Address address={props.data.address} short /> })}
      <AddressInput {...field('address')} />
    </>
  )
}
