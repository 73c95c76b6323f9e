import { Address } from '../../../ui/Address'
import { AddressInput } from '../../../ui/inputs/AddressInput'
import type { ActionComponentProps } from '../../types'
import { useActionForm } from '../../useActionForm'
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
