import { Address } from '../../../ui/Address'
import { AddressInput } from '../../../ui/inputs/AddressInput'
import { AnyInput } from '../../../forms/protobuf/AnyInput'
import type { ActionComponentProps } from '../../../actionBase/types'
import { useActionForm } from '../../../actionBase/useActionForm'
import type { FeeGrantData } from './spec'

export default function FeeGrantComponent(props: ActionComponentProps<FeeGrantData>) {
  const { field, lead } = useActionForm(props)

  return (
    <>
      {lead({ grantee: <Address address={props.data.grantee} short /> })}
      <AddressInput {...field('grantee')} />
      <AnyInput {...field('allowance')} types={/\.(?!Msg)\w+Allowance$/} />
    </>
  )
}
