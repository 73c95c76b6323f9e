import { t } from 'i18next'
import { toDecimalText } from '../../../core/cosmos/amount'
import { DECIMAL_PLACES, decimalSteps } from '../../../core/cosmos/decimal'
import type { Json } from '../../../core/cosmos/json'
import { makeValidateAddress } from '../../../ui/validators'
import { isNumber } from './resembles'
import type { ScalarType, TypeOf } from './SchemaType'
import { DENOM } from '../../../core/cosmos/token'

const PATTERNS = {
  base64: /^[A-Za-z0-9+/]*={0,2}$/,
  hex: /^[0-9a-fA-F]*$/,
  denom: DENOM,
}

/** What is wrong with a string or number, if anything. Addresses must have `prefix`, unless it is empty. */
export function scalarFault(type: ScalarType, value: Json, prefix: string): string | undefined {
  const text = String(value)
  if (type.kind === 'text') return textFault(type, text, prefix)
  if (text === '') return t('validation.required')
  if (type.kind === 'float') return isNumber(value) ? undefined : t('schemas.fault.number')

  const fault = type.kind === 'integer' ? integerFault(type, text) : decimalFault(type, text)
  const quoted = type.kind === 'decimal' || type.quoted
  if (fault || quoted !== isNumber(value)) return fault
  return t(quoted ? 'schemas.fault.needsQuotes' : 'schemas.fault.noQuotes')
}

function textFault(
  { format, ofAnyChain, minLength, maxLength }: TypeOf<'text'>,
  text: string,
  prefix: string,
) {
  // Most contracts take addresses as plain strings, so whatever is plainly meant as one is checked.
  const isMeantAsAddress =
    !format && prefix !== '' && text.startsWith(`${prefix}1`) && /^\w{30,}\s*$/.test(text)
  if (format === 'address' || isMeantAsAddress) {
    if (text.trim() === '') return t('validation.required')
    const result = makeValidateAddress((!ofAnyChain && prefix) || undefined)(text)
    if (result !== true) return result
    return text === text.trim().toLowerCase() ? undefined : t('schemas.fault.addressSpelling')
  }
  if (format) {
    const step = { base64: 4, hex: 2, denom: 1 }[format]
    const fits = PATTERNS[format].test(text) && text.length % step === 0
    return fits ? undefined : t(format === 'denom' ? 'validation.denom' : `schemas.fault.${format}`)
  }
  const { length } = [...text]
  if (length < (minLength ?? 0)) return t('schemas.fault.tooShort', { count: minLength })
  return length > (maxLength ?? length) ? t('schemas.fault.tooLong', { count: maxLength }) : undefined
}

function integerFault({ min, max, unit }: TypeOf<'integer'>, text: string) {
  if (!/^(0|-?[1-9]\d*)$/.test(text))
    return t(unit === 'timestamp' ? 'validation.timestamp' : 'validation.integer')
  return rangeFault(BigInt(text), min, max, String)
}

function decimalFault({ min, max }: TypeOf<'decimal'>, text: string) {
  if (!/^(?!-[0.]*$)-?\d+(\.\d{1,18})?$/.test(text)) return t('schemas.fault.decimal')
  const show = (bound: bigint) =>
    (bound < 0n ? '-' : '') + toDecimalText(String(bound).replace('-', ''), DECIMAL_PLACES)
  return rangeFault(decimalSteps(text), min, max, show)
}

function rangeFault(value: bigint, min = value, max = value, show: (bound: bigint) => string) {
  if (value < min) return t('schemas.fault.tooSmall', { min: show(min) })
  return value > max ? t('validation.integerTooLarge', { max: show(max) }) : undefined
}
