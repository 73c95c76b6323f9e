import { findActionColumn } from '../daoDao/findActionColumn'
import { type ImportScope, queryImportScope } from '../ImportScope'
import type { InputScope } from '../Input'
import type { Answers, TableReading } from './Reading'
import { readPayments } from './readPayments'
import { type CellEdits, type Table, withMends } from './table'

export type TableReader = ImportScope & { read(answers: Answers, mends?: CellEdits): TableReading }

/** Asks the chain, once, for all that a table needs. It can then be read again at each answer. */
export async function tableReader(scope: InputScope, table: Table): Promise<TableReader> {
  const bulk = findActionColumn(table)
  if (!bulk) {
    const known = await queryImportScope(scope, scope.sender)
    return { ...known, read: (answers, mends) => readPayments(withMends(table, mends), known, answers) }
  }
  const { bulkNeeds, readBulkTable } = await import('../daoDao/bulkTable')
  const known = await queryImportScope(scope, scope.sender, bulkNeeds(table, bulk))
  return { ...known, read: (answers, mends) => readBulkTable(withMends(table, mends), bulk, known, answers) }
}
