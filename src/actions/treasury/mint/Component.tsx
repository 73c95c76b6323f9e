import type { ActionComponent } from '../../../actionBase/types'
import { useActionForm } from '../../../actionBase/useActionForm'
import { Address } from '../../../ui/Address'
import { AddressInput } from '../../../ui/inputs/AddressInput'
import { AmountInput } from '../../../ui/inputs/AmountInput'
import { TokenAmount } from '../../../ui/TokenAmount'
import type { MintData } from './spec'

export const MintComponent: ActionComponent<MintData> = (props) => {
  const { field, lead } = useActionForm(props)
  const { to, amount } = props.data
  const token = { type: 'cw20', denom: props.data.token } as const
  return (
    <>
      {lead({ amount: <TokenAmount token={token} amount={amount} />, to: <Address address={to} short /> })}
      <AddressInput {...field('to')} />
      <AmountInput {...field('amount')} token={token} />
    </>
  )
}
