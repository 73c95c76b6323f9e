import type { Row, Table } from '../sheets/table'
import { knownActionKey } from './keys'

/**
 * Recognises DAO DAO's bulk CSV, and gives its header, the header's index and the column of action keys. A
 * payroll may have an "Action" column too, so a header that is not spelled as DAO DAO's counts only if the
 * column holds action keys.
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
