import { Address } from '../../../ui/Address'
import { CoinList } from '../../../ui/CoinList'
import { AddressInput } from '../../../ui/inputs/AddressInput'
import { CoinInput } from '../../../ui/inputs/CoinInput'
import type { ActionComponentProps } from '../../../actionBase/types'
import { useActionForm } from '../../../actionBase/useActionForm'
import type { BurnDenomData } from './spec'

export default function BurnDenomComponent(props: ActionComponentProps<BurnDenomData>) {
  const { field, lead } = useActionForm(props)
  const { from } = props.data

  return (
    <>
      {lead(
        { amount: <CoinList coins={[props.data]} />, from: from && <Address address={from} short /> },
        from ? 'lead' : 'leadOwn',
      )}
      <CoinInput field={field} coin={props.data} />
      {(props.isCreating || from) && <AddressInput {...field('from')} optional />}
    </>
  )
}
