import Papa from 'papaparse'

/** From twelve digits on, a spreadsheet shows an exponent, and saves the number as it shows it. */
const LONGEST_PLAIN_NUMBER = 11

/** The start of a formula, also where a spreadsheet set to semicolons or tabs would begin a cell. */
const FORMULA = /(^|[;\t\r\n])(?=[ "]{0,20}[=+\-@＝＋－＠])/g
const NUMBER_OR_DATE = /^\s*([\d(.$][\d\s.,:/%)e+-]*|true|false)$/i

/** Writes CSV that a spreadsheet neither runs nor rounds. An apostrophe marks what must stay text. */
export function toCsv(rows: (string | bigint)[][]): string {
  // Without the byte-order mark, Excel reads UTF-8 in the computer's own code page.
  return `\uFEFF${Papa.unparse(rows.map((cells) => cells.map(protect)))}\r\n`
}

function protect(cell: string | bigint): string {
  const text = cell.toString()
  if (typeof cell === 'bigint') return text.length > LONGEST_PLAIN_NUMBER ? `'${text}` : text
  const inert = text.replace(FORMULA, "$1'")
  return NUMBER_OR_DATE.test(inert) || /^\s/.test(inert) ? `'${inert}` : inert
}
