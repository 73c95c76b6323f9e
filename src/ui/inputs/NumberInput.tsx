import { useTranslation } from 'react-i18next'
import { validateInteger } from '../validators'
import { CleanedInput } from './CleanedInput'
import { decimalKeypad } from './decimalKeypad'
import type { InputProps } from './useInput'

/** A whole number of any size up to a u64, stored as its digits. */
export function IntegerInput(props: InputProps) {
  const clean = (text: string) => text.trim().replace(/^0+(?=\d+$)/, '')
  return <CleanedInput {...props} clean={clean} check={validateInteger} box={{ inputMode: 'numeric' }} />
}

/** A small number, stored as a JavaScript number. Amounts need `AmountInput`, and ids `IntegerInput`. */
export function NumberInput(props: InputProps) {
  const { t } = useTranslation()
  const check = (value: unknown) => typeof value === 'number' || t('validation.number')
  return <CleanedInput {...props} clean={toExactNumber} check={check} box={{ inputMode: decimalKeypad() }} />
}

/** A double keeps any 15 significant digits. Longer text stays text, and is refused instead of rounded. */
function toExactNumber(text: string): number | string {
  const trimmed = text.trim()
  const digits = trimmed.replace(/\D/g, '').replace(/^0+/, '')
  return /^-?(\d+\.?\d*|\.\d+)$/.test(trimmed) && digits.length <= 15 ? Number(trimmed) : trimmed
}
