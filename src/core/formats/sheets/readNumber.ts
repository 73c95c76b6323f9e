import { toDecimalText } from '../../cosmos/amount'
import type { Cell } from './table'

export type DecimalMark = '.' | ','

/** A plain decimal, or why the cell is not one. `mark` is the decimal mark, where the text proves it. */
type Reading =
  { plain: string; mark?: DecimalMark } | { fault: 'rounded' } | { either: DecimalMark; text: string }

type NumberResult = { plain: string } | { fault: 'rounded' | 'ambiguous' | 'otherMark' }

/** The number of digits that a spreadsheet keeps. */
const KEPT_DIGITS = 15

/**
 * Makes the reader for one column of amounts. A number such as `1,000` is ambiguous, so it is accepted only
 * if the author has chosen the decimal mark, or if the column's other decimals are written the same way.
 */
export function numberReader(
  column: Cell[],
  delimiter?: string,
  chosen?: DecimalMark,
): (cell: Cell) => NumberResult {
  const proven = new Set(column.map(read).flatMap((reading) => ('mark' in reading && reading.mark) || []))
  const [only] = proven.size === 1 ? proven : []

  return (cell) => {
    const reading = read(cell)
    if ('fault' in reading) return reading
    if ('plain' in reading) {
      const expected = chosen ?? only ?? '.'
      return reading.mark && reading.mark !== expected ? { fault: 'otherMark' } : { plain: reading.plain }
    }
    const { either, text } = reading
    if (chosen) return { plain: text.replace(either, either === chosen ? '.' : '') }
    // In a comma-separated file, a point is the decimal mark. Elsewhere a final zero suggests
    // a thousands separator.
    const isDecimal =
      delimiter === ',' && either === '.' ? !proven.has(',') : only === either && !text.endsWith('0')
    return isDecimal ? { plain: text.replace(either, '.') } : { fault: 'ambiguous' }
  }
}

function read({ text: written, isNumber }: Cell): Reading {
  if (isNumber) return readDouble(Number(written))
  // A leading `'` and `="…"` both keep a spreadsheet from treating digits as a number.
  const [, protectedText] = /^(?:'|=")(.*?)"?$/.exec(written) ?? []
  const text = (protectedText ?? written).replace(/^\+/, '')
  if (/^[\d.,]+e[+-]?\d+$/i.test(text)) return readExponent(text)
  if (/^[1-9]\d{0,2}[.,]\d{3}$/.test(text)) return { either: text.includes(',') ? ',' : '.', text }
  const reading = readWith('.', text) ?? readWith(',', text) ?? { plain: text }
  return protectedText === undefined && looksRounded(reading.plain) ? { fault: 'rounded' } : reading
}

function readWith(mark: DecimalMark, text: string): { plain: string; mark?: DecimalMark } | undefined {
  const other = mark === '.' ? ',' : '.'
  const [whole = '', fraction, ...rest] = text.split(mark)
  const isGrouped = new RegExp(`^[1-9]\\d{0,2}([${other} '’])(\\d{2,3}\\1)*\\d{3}$`).test(whole)
  if (rest.length > 0 || !(isGrouped || /^\d*$/.test(whole)) || !/^\d*$/.test(fraction ?? ''))
    return undefined
  const plain = whole.replace(/\D/g, '') + (fraction === undefined ? '' : `.${fraction}`)
  return { plain, mark: fraction || whole.includes(other) ? mark : undefined }
}

/** Whether a long number turns into zeros just where a spreadsheet would have cut its digits off. */
function looksRounded(plain: string): boolean {
  const digits = plain.replace(/\.0*$/, '').replace(/^0+/, '')
  return /^\d{12,14}[1-9]0+$/.test(digits) && digits.length > KEPT_DIGITS
}

/**
 * Reads a number such as `1.5e3`. A spreadsheet shows an exponent after dropping digits, or always with two
 * decimals. So the number is accepted only if it states every digit down to the units and does not have
 * exactly two decimals.
 */
function readExponent(text: string): Reading {
  const [, first, fraction = '', power] = /^(\d)(?:[.,](\d+))?e([+-]?\d{1,2})$/i.exec(text) ?? []
  const places = fraction.length - Number(power)
  if (!first || places < 0 || fraction.length === 2) return { fault: 'rounded' }
  return { plain: toDecimalText(first + fraction, places) }
}

/**
 * A formula leaves noise past the digits that a spreadsheet keeps: 26 × 20.2 is stored as 525.1999999999999.
 * A number that uses all of the kept digits may once have had more.
 */
function readDouble(stored: number): Reading {
  const value = Number(stored.toPrecision(KEPT_DIGITS))
  const digits = Math.abs(value)
    .toExponential()
    .replace(/e.*|\./g, '').length
  const most = value !== stored ? KEPT_DIGITS - 3 : Number.isInteger(value) ? KEPT_DIGITS : KEPT_DIGITS - 1
  if (!(Math.abs(value) < 10 ** KEPT_DIGITS) || digits > most) return { fault: 'rounded' }
  return {
    plain: value.toLocaleString('en-US', { useGrouping: false, maximumSignificantDigits: KEPT_DIGITS }),
  }
}
