import { isAddress, normalizeAddress } from '../cosmos/address'
import type { NameEntry } from './Name'

/** The entries of a table of addresses and names, in either order and with or without a heading. `row` counts from 1. */
export function readBookTable(rows: { row: number; cells: string[] }[]): (NameEntry & { row: number })[] {
  const addressAt = (cells: string[]) => cells.findIndex((cell) => isAddress(normalizeAddress(cell)))
  const filled = rows.filter(({ cells }) => cells.some((cell) => cell.trim() !== ''))
  const head = filled[0]?.cells.map((cell) => cell.trim().toLowerCase()) ?? []
  const hasHead = head.includes('address') || head.includes('name')
  const address =
    filled.map(({ cells }) => addressAt(cells)).find((column) => column >= 0) ??
    Math.max(head.indexOf('address'), 0)
  const name = head.includes('name') ? head.indexOf('name') : Number(address === 0)
  return filled.slice(Number(hasHead && addressAt(head) < 0)).map(({ row, cells }) => ({
    row,
    address: cells[address] ?? '',
    // An export puts an apostrophe before what a spreadsheet would take for a formula or a number.
    name: (cells[name] ?? '').replace(/(^|;)'(?=[\s"]*[=+\-@＝＋－＠\d(.$]|(true|false)$)/gi, '$1'),
  }))
}
