import { Address } from '../../../ui/Address'
import { CoinList } from '../../../ui/CoinList'
import { AddressInput } from '../../../ui/inputs/AddressInput'
import { AmountInput } from '../../../ui/inputs/AmountInput'
import { CoinsInput } from '../../../ui/inputs/CoinsInput'
import { TokenInput } from '../../../ui/inputs/TokenInput'
import { TokenAmount } from '../../../ui/TokenAmount'
import type { ActionComponent } from '../../../actionBase/types'
import { useActionForm } from '../../../actionBase/useActionForm'
import type { SpendData } from './spec'

export const SpendComponent: ActionComponent<SpendData> = (props) => {
  const { field, lead } = useActionForm(props)
  const { type, to, denom, amount, coins } = props.data
  const token = type === 'coins' ? undefined : { type, denom }

  return (
    <>
      {lead({
        amount: token ? <TokenAmount token={token} amount={amount} /> : <CoinList coins={coins} />,
        to: <Address address={to} short />,
      })}
      <AddressInput {...field('to')} />
      {token ? (
        <div className="field-row">
          <TokenInput {...field('denom')} typeFieldName={`${props.fieldNamePrefix}type`} />
          <AmountInput {...field('amount')} token={token} showBalance />
        </div>
      ) : (
        <CoinsInput {...field('coins')} />
      )}
    </>
  )
}
