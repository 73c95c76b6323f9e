import { TYPE } from '../../../core/cosmos/protobuf/OpenedAny'
import { Address } from '../../../ui/Address'
import { Fact } from '../../../ui/Fact'
import { AddressInput } from '../../../ui/inputs/AddressInput'
import { TimestampInput } from '../../../ui/inputs/TimestampInput'
import { Notice } from '../../../ui/Notice'
import { AnyInput } from '../../../forms/protobuf/AnyInput'
import { typeName } from '../../../forms/protobuf/names'
import type { ActionComponentProps } from '../../types'
import { useActionForm } from '../../useActionForm'
import type { AuthzGrantData } from './spec'
import { openEnds } from './openEnds'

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
      {openEnds(authorization).map((code) => (
        <Notice key={code} tone="warning" code={code}>
          {text(code)}
        </Notice>
      ))}
      {props.isCreating || expiration ? (
        <TimestampInput {...field('expiration')} optional />
      ) : (
        <Fact label={text('expiration')}>{text('never')}</Fact>
      )}
    </>
  )
}
