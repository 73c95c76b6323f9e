import { Address } from '../../../ui/Address'
import { CoinList } from '../../../ui/CoinList'
import { CoinInput } from '../../../ui/inputs/CoinInput'
import { ValidatorInput } from '../ValidatorInput'
import type { ActionComponentProps } from '../../../actionBase/types'
import { useActionForm } from '../../../actionBase/useActionForm'
import type { RedelegateData } from './spec'

export default function RedelegateComponent(props: ActionComponentProps<RedelegateData>) {
  const { field, lead, text } = useActionForm(props)
  const isAnother = (to: string) => to !== props.data.from || text('sameValidator')

  return (
    <>
      {lead({
        amount: <CoinList coins={[props.data]} />,
        from: <Address address={props.data.from} short />,
        to: <Address address={props.data.to} short />,
      })}
      <ValidatorInput {...field('from')} staked />
      <ValidatorInput {...field('to')} validation={[isAnother]} />
      <CoinInput field={field} coin={props.data} />
    </>
  )
}
