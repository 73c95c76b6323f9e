import { useTranslation } from 'react-i18next'
import { DECIMAL_PLACES, formatAmount, parseAmount, toDecimalText } from '../../cosmos/amount'
import { decimalKeypad } from './decimalKeypad'
import { InputFrame } from './InputFrame'
import { UNREAD, type InputProps, useInput } from './useInput'
import { useTypedText } from './useTypedText'

const PERCENT_PLACES = DECIMAL_PLACES - 2
const WHOLE = 10n ** BigInt(DECIMAL_PLACES)

/** A `wire.decimal()` of at most 1, typed as a percentage: `50` is stored as `0.5`. */
export function PercentInput({ allowZero = false, ...props }: InputProps & { allowZero?: boolean }) {
  const { t, i18n } = useTranslation()

  function check(decimal: string): true | string {
    const parsed = parseAmount(decimal, DECIMAL_PLACES)
    if (!('amount' in parsed) || BigInt(parsed.amount) > WHOLE) return t('validation.percent')
    return allowZero || parsed.amount !== '0' || t('validation.positive')
  }

  const input = useInput<string>(props, check)
  const value = input.value ?? ''
  const [text, setText] = useTypedText(value, toPercent)

  function enter(typed: string) {
    const parsed = parseAmount(typed, PERCENT_PLACES)
    const stored = 'amount' in parsed ? toDecimalText(parsed.amount, DECIMAL_PLACES) : typed && UNREAD + typed
    setText(typed, stored)
    input.setValue(stored)
  }

  return (
    <InputFrame {...props} input={input} text={() => `${toReadablePercent(value, i18n.language)}%`}>
      <div className="with-unit">
        <input
          {...input.control}
          type="text"
          inputMode={decimalKeypad()}
          autoComplete="off"
          value={text}
          onChange={({ target }) => enter(target.value)}
        />
        <span>%</span>
      </div>
    </InputFrame>
  )
}

function toReadablePercent(decimal: string, locale: string): string {
  const parsed = parseAmount(decimal, DECIMAL_PLACES)
  return 'amount' in parsed ? formatAmount(parsed.amount, PERCENT_PLACES, locale) : toPercent(decimal)
}

function toPercent(decimal: string): string {
  const parsed = parseAmount(decimal, DECIMAL_PLACES)
  return 'amount' in parsed ? toDecimalText(parsed.amount, PERCENT_PLACES) : decimal.replace(UNREAD, '')
}
