import { type Json, jsonAt, sameJson } from '../../../cosmos/json'
import { Address } from '../../../ui/Address'
import { AddressInput } from '../../../ui/inputs/AddressInput'
import { Notice } from '../../../ui/Notice'
import { AnyInput } from '../../modules/fields/AnyInput'
import type { ActionComponentProps } from '../../types'
import { useActionForm } from '../../useActionForm'
import type { FeeGrantData } from '.'

/** An empty limit reads like "nothing", and means "everything". An allowance may wrap another. */
function isUnlimited(allowance: Json | undefined): boolean {
  const inner = jsonAt(allowance, 'allowance')
  return inner ? isUnlimited(inner) : sameJson(jsonAt(allowance, 'spendLimit'), [])
}

export default function FeeGrantComponent(props: ActionComponentProps<FeeGrantData>) {
  const { field, lead, text } = useActionForm(props)

  return (
    <>
      {lead({ grantee: <Address address={props.data.grantee} short /> })}
      <AddressInput {...field('grantee')} />
      <AnyInput {...field('allowance')} types={/\.(?!Msg)\w+Allowance$/} />
      {isUnlimited(props.data.allowance) && (
        <Notice tone="warning" code="unlimitedFeeGrant">
          {text('unlimited')}
        </Notice>
      )}
    </>
  )
}
