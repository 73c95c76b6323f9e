import { type Json, jsonAt, sameJson } from '../../../core/cosmos/json'
import { Address } from '../../../ui/Address'
import { AddressInput } from '../../../ui/inputs/AddressInput'
import { Notice } from '../../../ui/Notice'
import { AnyInput } from '../../../forms/protobuf/AnyInput'
import type { ActionComponentProps } from '../../types'
import { useActionForm } from '../../useActionForm'
import type { FeeGrantData } from './spec'

/** An empty limit reads like "nothing", and means "everything". An allowance may wrap another. */
function isEmptyLimit(allowance: Json | undefined, ...path: string[]): boolean {
  const inner = jsonAt(allowance, 'allowance')
  return inner ? isEmptyLimit(inner, ...path) : sameJson(jsonAt(allowance, ...path), [])
}

export default function FeeGrantComponent(props: ActionComponentProps<FeeGrantData>) {
  const { field, lead, text } = useActionForm(props)

  return (
    <>
      {lead({ grantee: <Address address={props.data.grantee} short /> })}
      <AddressInput {...field('grantee')} />
      <AnyInput {...field('allowance')} types={/\.(?!Msg)\w+Allowance$/} />
      {isEmptyLimit(props.data.allowance, 'spendLimit') && (
        <Notice tone="warning" code="unlimitedFeeGrant">
          {text('unlimited')}
        </Notice>
      )}
      {isEmptyLimit(props.data.allowance, 'basic', 'spendLimit') && (
        <Notice tone="warning" code="renewingFeeGrant">
          {text('renewing')}
        </Notice>
      )}
    </>
  )
}
