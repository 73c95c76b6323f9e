import { useTranslation } from 'react-i18next'
import { parseAmount, toDecimalText } from '../../core/cosmos/amount'
import {
  DECIMAL_ONE,
  DECIMAL_PLACES,
  decimalAtomics,
  formatPercent,
  PERCENT_PLACES,
} from '../../core/cosmos/decimal'
import { decimalKeypad } from './decimalKeypad'
import { InputFrame } from './InputFrame'
import { UNREAD, type InputProps, useInput } from './useInput'
import { useTypedText } from './useTypedText'

/** A `wire.decimal()` of at most 1, typed as a percentage: `50` is stored as `0.5`. */
export function PercentInput({ allowZero = false, ...props }: InputProps & { allowZero?: boolean }) {
  const { t, i18n } = useTranslation()

  function check(decimal: string): true | string {
    const atomics = decimalAtomics(decimal)
    if (atomics === undefined || atomics > DECIMAL_ONE) return t('validation.percent')
    return allowZero || atomics > 0n || t('validation.positive')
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
    <InputFrame
      {...props}
      input={input}
      text={() => `${formatPercent(value, i18n.language) ?? toPercent(value)}%`}
    >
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

function toPercent(decimal: string): string {
  const atomics = decimalAtomics(decimal)
  return atomics === undefined ? decimal.replace(UNREAD, '') : toDecimalText(atomics, PERCENT_PLACES)
}
