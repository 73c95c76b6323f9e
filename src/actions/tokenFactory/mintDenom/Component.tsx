import { Address } from '../../../ui/Address'
import { CoinList } from '../../../ui/CoinList'
import { AddressInput } from '../../../ui/inputs/AddressInput'
import { CoinInput } from '../../../ui/inputs/CoinInput'
import type { ActionComponentProps } from '../../../actionBase/types'
import { useActionForm } from '../../../actionBase/useActionForm'
import type { MintDenomData } from './spec'

export default function MintDenomComponent(props: ActionComponentProps<MintDenomData>) {
  const { field, lead } = useActionForm(props)
  const { to } = props.data

  return (
    <>
      {lead(
        { amount: <CoinList coins={[props.data]} />, to: to && <Address address={to} short /> },
        to ? 'lead' : 'leadOwn',
      )}
      <CoinInput field={field} coin={props.data} />
      {(props.isCreating || to) && <AddressInput {...field('to')} optional />}
    </>
  )
}
