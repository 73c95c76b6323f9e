import { useTranslation } from 'react-i18next'
import { AmountInput } from './AmountInput'
import { TokenInput } from './TokenInput'
import type { InputProps } from './useInput'

type Props = {
  /** The props of the input of an action's field. */
  field: (name: 'denom' | 'amount') => InputProps
  coin: { denom: string }
  /** True where the amount leaves the sender's balance. */
  showBalance?: boolean
}

/** One native coin, held in the fields `denom` and `amount`. */
export function CoinInput({ field, coin: { denom }, showBalance }: Props) {
  const { t } = useTranslation()
  return (
    <div className="field-row">
      <TokenInput {...field('denom')} label={t('ui.coins.token')} type="native" />
      <AmountInput
        {...field('amount')}
        label={t('ui.coins.amount')}
        token={{ type: 'native', denom }}
        showBalance={showBalance}
      />
    </div>
  )
}
