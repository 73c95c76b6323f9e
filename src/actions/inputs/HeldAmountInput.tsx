import { useTranslation } from 'react-i18next'
import { isBaseUnits } from '../../core/cosmos/amount'
import type { TokenRef } from '../../core/cosmos/token'
import { AmountInput } from '../../ui/inputs/AmountInput'
import { CleanedInput } from '../../ui/inputs/CleanedInput'
import type { InputProps } from '../../ui/inputs/useInput'

/**
 * An amount of the token that a contract holds, which the message does not name. It is in base units until
 * the token is known.
 */
export function HeldAmountInput({ token, ...props }: InputProps & { token?: TokenRef }) {
  const { t } = useTranslation()
  if (token) return <AmountInput {...props} token={token} />
  return (
    <CleanedInput
      {...props}
      label={t('actions.shared.inBaseUnits', { label: props.label })}
      clean={(text) => text.trim()}
      check={(amount: string) => isBaseUnits(amount) || t('validation.integer')}
    />
  )
}
