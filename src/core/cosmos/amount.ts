type AmountFault =
  'empty' | 'negative' | 'exponent' | 'separator' | 'notANumber' | 'tooPrecise' | 'tooLarge' | 'ambiguous'

const MAX_UINT128 = 2n ** 128n - 1n

export function isBaseUnits(value: unknown): value is `${bigint}` {
  return typeof value === 'string' && /^(0|[1-9]\d*)$/.test(value)
}

/**
 * Reads a typed amount into base units. Nothing is rounded or guessed.
 *
 * @example parseAmount('1.5', 6) // { amount: '1500000' }
 */
export function parseAmount(text: string, decimals: number): { amount: string } | { fault: AmountFault } {
  const trimmed = text.trim()
  if (trimmed === '') return { fault: 'empty' }
  if (/^[-−]/.test(trimmed)) return { fault: 'negative' }
  if (/^[\d.]+e[+-]?\d+$/i.test(trimmed)) return { fault: 'exponent' }
  if (/^[\d.]*[,\s_'][\d.,\s_']*$/.test(trimmed)) return { fault: 'separator' }
  if (!/^(\d+\.?\d*|\.\d+)$/.test(trimmed)) return { fault: 'notANumber' }
  const [whole = '', fraction = ''] = trimmed.split('.')
  if (/[1-9]/.test(fraction.slice(decimals))) return { fault: 'tooPrecise' }
  const amount = BigInt(whole + fraction.slice(0, decimals).padEnd(decimals, '0'))
  return amount > MAX_UINT128 ? { fault: 'tooLarge' } : { amount: amount.toString() }
}

/** As `parseAmount`, but refuses `48.750` from a reader whose own numbers group thousands with a point. */
export function parseTypedAmount(
  text: string,
  decimals: number,
  locale: string,
): ReturnType<typeof parseAmount> {
  const looksGrouped = /^[1-9]\d{0,2}\.\d{3}$/.test(text.trim()) && decimalMark(locale) !== '.'
  return looksGrouped ? { fault: 'ambiguous' } : parseAmount(text, decimals)
}

/** Base units as a plain decimal that `parseAmount` reads back. */
export function toDecimalText(amount: string | bigint, decimals: number): string {
  const value = BigInt(amount)
  if (value < 0n) return `-${toDecimalText(-value, decimals)}`
  const digits = value.toString().padStart(decimals + 1, '0')
  const whole = digits.slice(0, digits.length - decimals)
  const fraction = digits.slice(whole.length).replace(/0+$/, '')
  return fraction ? `${whole}.${fraction}` : whole
}

/** Base units for reading, with the locale's separators and every digit. */
export function formatAmount(amount: string | bigint, decimals: number, locale: string): string {
  const text = toDecimalText(amount, decimals)
  const [whole = '', fraction] = text.replace('-', '').split('.')
  const { format, point } = numberStyle(locale)
  return `${text.startsWith('-') ? '-' : ''}${format.format(BigInt(whole))}${fraction ? point + fraction : ''}`
}

/**
 * `part` of `total` in percent, cut (never rounded up) to two places, so that a near miss
 * does not read as met.
 */
export function formatShare(part: string | bigint, total: string | bigint, locale: string): string {
  const hundredths = BigInt(total) === 0n ? 0n : (BigInt(part) * 10_000n) / BigInt(total)
  return `${formatAmount(hundredths, 2, locale)}%`
}

/** The decimal separator of `locale`, or of the device's locale by default. */
export function decimalMark(locale?: string): string {
  return numberStyle(locale).point
}

// Building an Intl.NumberFormat costs more than rendering a card.
const styles = new Map<string | undefined, { format: Intl.NumberFormat; point: string }>()

function numberStyle(locale?: string) {
  let style = styles.get(locale)
  if (!style) {
    const format = new Intl.NumberFormat(locale)
    style = { format, point: format.formatToParts(0.5).find((part) => part.type === 'decimal')?.value ?? '.' }
    styles.set(locale, style)
  }
  return style
}
