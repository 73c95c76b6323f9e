import readXlsxFile from 'read-excel-file/universal'
import { LimitError } from '../../cosmos/limits'
import { Refusal } from '../Refusal'
import { checkWorkbook } from './checkWorkbook'
import { type Cell, type Table, textCell, toRows } from './table'

/** The sheets of an xlsx file that have anything in them. */
export async function readWorkbook(bytes: Uint8Array<ArrayBuffer>): Promise<Table[]> {
  try {
    await checkWorkbook(bytes)
    const sheets = await readXlsxFile<number>(bytes.slice().buffer, { parseNumber: Number })
    return sheets
      .map(({ sheet, data }) => ({ name: sheet, rows: toRows(data.map((cells) => cells.map(toCell))) }))
      .filter(({ rows }) => rows.length > 0)
  } catch (error) {
    throw error instanceof LimitError ? error : new Refusal('workbook')
  }
}

function toCell(value: unknown): Cell {
  if (typeof value === 'number') return { text: String(value), isNumber: true }
  return textCell(value instanceof Date ? (value.toJSON() ?? '?') : String(value ?? ''))
}
