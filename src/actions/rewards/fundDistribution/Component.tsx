import { Address } from '../../../ui/Address'
import { AddressInput } from '../../../ui/inputs/AddressInput'
import { IntegerInput } from '../../../ui/inputs/NumberInput'
import { OptionsInput } from '../../inputs/OptionsInput'
import { PaymentInput, PaymentText } from '../../inputs/PaymentInput'
import type { ActionComponentProps } from '../../../actionBase/types'
import { useActionForm } from '../../../actionBase/useActionForm'
import type { FundDistributionData } from './spec'

export default function FundDistributionComponent(props: ActionComponentProps<FundDistributionData>) {
  const { field, lead, text } = useActionForm(props)
  const { distributor, id, which } = props.data
  const amount = <PaymentText payment={props.data} />
  return (
    <>
      {lead({ amount, id, distributor: <Address address={distributor} short /> }, `${which}Lead`)}
      <AddressInput {...field('distributor')} />
      {props.isCreating && <OptionsInput {...field('which')} names={['byId', 'latest']} text={text} />}
      {which === 'byId' && <IntegerInput {...field('id')} />}
      <PaymentInput {...props} />
    </>
  )
}
