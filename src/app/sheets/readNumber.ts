import type { Cell } from './table'

export type Mark = '.' | ','

/** A plain decimal, or why the cell is not one. `mark` is the decimal mark, where the text proves it. */
type Reading = { plain: string; mark?: Mark } | { fault: 'rounded' } | { either: Mark; text: string }

type NumberResult = { plain: string } | { fault: 'rounded' | 'ambiguous' | 'otherMark' }

/** All that a spreadsheet keeps of a number. */
const KEPT_DIGITS = 15

/**
 * Makes the reader for one column of amounts. A number such as `1,000` has two readings, so it is taken only on
 * the author's word, or as a decimal that is written just as the column's other decimals are.
 */
export function numberReader(
  column: Cell[],
  delimiter?: string,
  chosen?: Mark,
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
    // Where commas part the cells, decimals have points. Elsewhere a last zero suggests a round thousand.
    const isDecimal =
      delimiter === ',' && either === '.' ? !proven.has(',') : only === either && !text.endsWith('0')
    return isDecimal ? { plain: text.replace(either, '.') } : { fault: 'ambiguous' }
  }
}

function read({ text: written, isNumber }: Cell): Reading {
  if (isNumber) return readDouble(Number(written))
  // Both are ways to keep a spreadsheet from treating digits as a number.
  const [, protectedText] = /^(?:'|=")(.*?)"?$/.exec(written) ?? []
  const text = (protectedText ?? written).replace(/^\+/, '')
  if (/^[\d.,]+e[+-]?\d+$/i.test(text)) return { fault: 'rounded' }
  if (/^[1-9]\d{0,2}[.,]\d{3}$/.test(text)) return { either: text.includes(',') ? ',' : '.', text }
  const reading = readWith('.', text) ?? readWith(',', text) ?? { plain: text }
  return protectedText === undefined && looksRounded(reading.plain) ? { fault: 'rounded' } : reading
}

function readWith(mark: Mark, text: string): { plain: string; mark?: Mark } | undefined {
  const other = mark === '.' ? ',' : '.'
  const [whole = '', fraction, ...rest] = text.split(mark)
  const isGrouped = new RegExp(`^[1-9]\\d{0,2}([${other} '’])(\\d{2,3}\\1)*\\d{3}$`).test(whole)
  if (rest.length > 0 || !(isGrouped || /^\d*$/.test(whole)) || !/^\d*$/.test(fraction ?? ''))
    return undefined
  const plain = whole.replace(/\D/g, '') + (fraction === undefined ? '' : `.${fraction}`)
  return { plain, mark: fraction || whole.includes(other) ? mark : undefined }
}

/** A long number that goes on in zeros just where a spreadsheet would have cut it. */
function looksRounded(plain: string): boolean {
  const digits = plain.replace(/\.0*$/, '').replace(/^0+/, '')
  return /^\d{12,14}[1-9]0+$/.test(digits) && digits.length > KEPT_DIGITS
}

/** A double that uses all of its digits may once have had more. */
function readDouble(value: number): Reading {
  const digits = Math.abs(value)
    .toExponential()
    .replace(/e.*|\./g, '').length
  if (!(Math.abs(value) < 10 ** KEPT_DIGITS) || (digits >= KEPT_DIGITS && !Number.isInteger(value)))
    return { fault: 'rounded' }
  return {
    plain: value.toLocaleString('en-US', { useGrouping: false, maximumSignificantDigits: KEPT_DIGITS }),
  }
}
