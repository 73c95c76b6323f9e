import { useTranslation } from 'react-i18next'
import { AmountInput } from '../../ui/inputs/AmountInput'
import { TokenInput } from '../../ui/inputs/TokenInput'
import { TokenAmount } from '../../ui/TokenAmount'
import type { Payment } from '../treasury/payment'

type Props = {
  /** The path of the `paymentFields`, up to their names. */
  fieldNamePrefix: string
  data: Payment
  isCreating: boolean
  showBalance?: boolean
}

export function PaymentInput({ fieldNamePrefix, data, isCreating, showBalance = true }: Props) {
  const { t } = useTranslation()
  const field = (name: string) => ({
    fieldName: fieldNamePrefix + name,
    label: t(`actions.shared.${name}`),
    disabled: !isCreating,
    required: true,
  })
  return (
    <div className="field-row">
      <TokenInput {...field('denom')} typeFieldName={`${fieldNamePrefix}type`} />
      <AmountInput
        {...field('amount')}
        token={{ type: data.type, denom: data.denom }}
        showBalance={showBalance}
      />
    </div>
  )
}

export function PaymentText({ payment: { type, denom, amount } }: { payment: Payment }) {
  return <TokenAmount token={{ type, denom }} amount={amount} />
}
