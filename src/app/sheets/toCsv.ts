import Papa from 'papaparse'
import { SPREADSHEET_DIGITS } from '../../core/cosmos/limits'

/** From twelve digits on, a spreadsheet shows an exponent, and saves the number as it shows it. */
const LONGEST_PLAIN_NUMBER = 11

/** The start of a formula, also where a spreadsheet set to semicolons or tabs would begin a cell. */
const FORMULA = /(^|[;\t\r\n])(?=[ "]{0,20}[=+\-@＝＋－＠])/g
const NUMBER_OR_DATE = /^\s*([\d(.$][\d\s.,:/%)e+-]*|true|false)$/i

/** A `decimal` is written as a number to add up, unless a spreadsheet would round it. */
type Cell = string | bigint | { decimal: string }

/** Writes CSV that a spreadsheet neither runs nor rounds. An apostrophe marks what must stay text. */
export function toCsv(rows: Cell[][]): string {
  // Without the byte-order mark, Excel reads UTF-8 in the computer's own code page.
  return `\uFEFF${Papa.unparse(rows.map((cells) => cells.map(protect)))}\r\n`
}

function protect(cell: Cell): string {
  if (typeof cell === 'object') {
    const digits = cell.decimal.replace(/\D/g, '').replace(/^0+|0+$/g, '')
    const isPlain = /^-?\d+(\.\d+)?$/.test(cell.decimal) && digits.length <= SPREADSHEET_DIGITS
    return isPlain ? cell.decimal : protect(cell.decimal)
  }
  const text = cell.toString()
  if (typeof cell === 'bigint') return text.length > LONGEST_PLAIN_NUMBER ? `'${text}` : text
  const inert = text.replace(FORMULA, "$1'")
  return NUMBER_OR_DATE.test(inert) || /^\s/.test(inert) ? `'${inert}` : inert
}
