import { Address } from '../../../ui/Address'
import { AddressInput } from '../../../ui/inputs/AddressInput'
import type { ActionComponentProps } from '../../../actionBase/types'
import { useActionForm } from '../../../actionBase/useActionForm'
import type { FeeRevokeData } from './spec'

export default function FeeRevokeComponent(props: ActionComponentProps<FeeRevokeData>) {
  const { field, lead } = useActionForm(props)

  return (
    <>
      {lead({ grantee: <Address address={props.data.grantee} short /> })}
      <AddressInput {...field('grantee')} />
    </>
  )
}
