import { formatAmount, parseAmount } from './amount'

/** The places of a CosmWasm or Cosmos SDK Decimal. */
export const DECIMAL_PLACES = 18
export const PERCENT_PLACES = DECIMAL_PLACES - 2
export const DECIMAL_ONE = 10n ** BigInt(DECIMAL_PLACES)

/**
 * A decimal whose form has been checked, as a whole number of its smallest steps. It may be
 * negative, or of any size.
 */
export function decimalSteps(text: string): bigint {
  const [whole = '', fraction = ''] = text.split('.')
  return BigInt(whole + fraction.padEnd(DECIMAL_PLACES, '0'))
}

/** As `decimalSteps`, for text that may be anything. Undefined where it is no Decimal. */
export function decimalAtomics(decimal = ''): bigint | undefined {
  const parsed = parseAmount(decimal, DECIMAL_PLACES)
  return 'amount' in parsed ? BigInt(parsed.amount) : undefined
}

/**
 * `0.125` gives `12.5`, with the locale's separators and every digit. Undefined for text that is no Decimal.
 */
export function formatPercent(decimal: string | undefined, locale: string): string | undefined {
  const atomics = decimalAtomics(decimal)
  return atomics === undefined ? undefined : formatAmount(atomics, PERCENT_PLACES, locale)
}
