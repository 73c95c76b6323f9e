import { Address } from '../../../ui/Address'
import { CoinList } from '../../../ui/CoinList'
import { CoinInput } from '../../../ui/inputs/CoinInput'
import { ValidatorInput } from '../ValidatorInput'
import type { ActionComponentProps } from '../../../actionBase/types'
import { useActionForm } from '../../../actionBase/useActionForm'
import type { UndelegateData } from './spec'

export default function UndelegateComponent(props: ActionComponentProps<UndelegateData>) {
  const { field, lead } = useActionForm(props)

  return (
    <>
      {lead({
        amount: <CoinList coins={[props.data]} />,
        validator: <Address address={props.data.validator} short />,
      })}
      <ValidatorInput {...field('validator')} staked />
      <CoinInput field={field} coin={props.data} />
    </>
  )
}
