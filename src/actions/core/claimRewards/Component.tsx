import { Address } from '../../../ui/Address'
import { ValidatorInput } from '../../modules/ValidatorInput'
import type { ActionComponent } from '../../types'
import { useActionForm } from '../../useActionForm'
import type { ClaimRewardsData } from '.'

export const ClaimRewardsComponent: ActionComponent<ClaimRewardsData> = (props) => {
  const { field, lead } = useActionForm(props)

  return (
    <>
      {lead({ validator: <Address address={props.data.validator} short /> })}
      <ValidatorInput {...field('validator')} staked />
    </>
  )
}
