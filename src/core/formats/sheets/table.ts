/**
 * `isNumber` marks a workbook's number, which is a double and has no separators. `raw` is the
 * text before cleaning.
 */
export type Cell = { text: string; isNumber?: boolean; raw?: string }

/** `number` is the row's place as a spreadsheet counts it, from 1. */
export type Row = { number: number; cells: Cell[] }

/** The rows that are not empty. Text has a `delimiter`, and a workbook's sheet a `name`. */
export type Table = {
  rows: Row[]
  delimiter?: string
  name?: string
  /**
   * True for a list that a program wrote. Such lists often count in base units, so the author
   * is asked for the unit.
   */
  isMachineMade?: boolean
}

/** What an author has typed over cells, by row number and then by column. */
export type CellEdits = Record<number, Record<number, string>>

export function withMends(table: Table, mends: CellEdits = {}): Table {
  const rows = table.rows.map((row) => {
    const typed = mends[row.number]
    if (!typed) return row
    const length = Math.max(row.cells.length, ...Object.keys(typed).map((column) => Number(column) + 1))
    const cellAt = (_: unknown, column: number) =>
      typed[column] === undefined ? (row.cells[column] ?? { text: '' }) : textCell(typed[column])
    return { ...row, cells: Array.from({ length }, cellAt) }
  })
  return { ...table, rows }
}

export function textCell(raw: string): Cell {
  return { text: cleanText(raw), raw }
}

/** Undoes what typing and copying leave in a cell: full-width forms, odd spaces and zero-width marks. */
export function cleanText(text: string): string {
  return text
    .replace(/[\uFF01-\uFF5E]/g, (wide) => wide.normalize('NFKC'))
    .replace(/[\u200B\u200E\u200F\u2060\uFEFF]/g, '')
    .replace(/\s+/g, ' ')
    .trim()
}

export function toRows(grid: Cell[][]): Row[] {
  return grid
    .map((cells, index) => ({ number: index + 1, cells }))
    .filter(({ cells }) => cells.some(({ text }) => text !== ''))
}

/** Loose on purpose: a mistyped address must still be found, so that its row gets an error. */
export function looksLikeAddress({ text }: Cell): boolean {
  return /^[a-z0-9]{30,100}$/i.test(text) && /^[a-z]/i.test(text)
}

export function looksLikeAmount({ text }: Cell): boolean {
  return /^(="|')?[-−+]?[.,]?\d[\d.,'’ ]*(e[+-]?\d+|[a-z][\w./:-]*)?"?$/i.test(text)
}

export function filledWidth({ cells }: Row): number {
  return cells.map(({ text }) => text !== '').lastIndexOf(true) + 1
}

export function rowText({ cells }: Row): string {
  return cells
    .map(({ text }) => text)
    .filter(Boolean)
    .join(' · ')
}
