import { TYPE } from '../../../core/cosmos/protobuf/OpenedAny'
import { Address } from '../../../ui/Address'
import { Fact } from '../../../ui/Fact'
import { AddressInput } from '../../../ui/inputs/AddressInput'
import { TimestampInput } from '../../../ui/inputs/TimestampInput'
import { AnyInput } from '../../../forms/protobuf/AnyInput'
import { typeName } from '../../../forms/protobuf/names'
import type { ActionComponentProps } from '../../../actionBase/types'
import { useActionForm } from '../../../actionBase/useActionForm'
import type { AuthzGrantData } from './spec'

export default function AuthzGrantComponent(props: ActionComponentProps<AuthzGrantData>) {
  const { field, lead, text } = useActionForm(props)
  const { grantee, authorization, expiration } = props.data
  const isUnlimited = authorization[TYPE] === '/cosmos.authz.v1beta1.GenericAuthorization'
  const values = { grantee: <Address address={grantee} short />, type: typeName(String(authorization.msg)) }

  return (
    <>
      {lead(values, isUnlimited && authorization.msg ? 'leadUnlimited' : 'lead')}
      <AddressInput {...field('grantee')} />
      <AnyInput {...field('authorization')} types={/Authorization$/} />
      {props.isCreating || expiration ? (
        <TimestampInput {...field('expiration')} optional />
      ) : (
        <Fact label={text('expiration')}>{text('never')}</Fact>
      )}
    </>
  )
}
