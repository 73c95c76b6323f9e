import type { Row, Table } from '../sheets/table'
import { knownActionKey } from './keys'

/**
 * Where a table is DAO DAO's bulk CSV: its header, that row's place, and the column that names each action. A payroll
 * may have a column "Action" too, so in any other spelling than DAO DAO's it counts only if it holds such names.
 */
export function findActionColumn({ rows }: Table): { header: Row; at: number; column: number } | undefined {
  for (const [at, header] of rows.slice(0, 50).entries()) {
    const column = header.cells.findIndex(({ text }) => /^action$/i.test(text))
    if (column < 0) continue
    const namesActions = rows.slice(at + 1).some(({ cells }) => knownActionKey(cells[column]?.text ?? ''))
    if (namesActions || header.cells[column]?.text === 'ACTION') return { header, at, column }
  }
  return undefined
}
