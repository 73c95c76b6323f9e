import { Address } from '../../../ui/Address'
import { ValidatorInput } from '../ValidatorInput'
import type { ActionComponentProps } from '../../../actionBase/types'
import { useActionForm } from '../../../actionBase/useActionForm'
import type { ClaimRewardsData } from './spec'

export default function ClaimRewardsComponent(props: ActionComponentProps<ClaimRewardsData>) {
  const { field, lead } = useActionForm(props)

  return (
    <>
      {lead({ validator: <Address address={props.data.validator} short /> })}
      <ValidatorInput {...field('validator')} staked />
    </>
  )
}
