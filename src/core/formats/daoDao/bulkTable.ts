import { isJsonObject, type JsonObject } from '../../cosmos/json'
import { paymentsOf } from '../../read/payments'
import type { ImportScope, WantedFacts } from '../ImportScope'
import { Refusal } from '../Refusal'
import { numberReader } from '../sheets/readNumber'
import type { Answers, ReadRow, RowRemark, TableReading } from '../sheets/Reading'
import { filledWidth, type Row, type Table } from '../sheets/table'
import { plainName } from './ActionData'
import { findActionColumn } from './findActionColumn'
import { type DaoDaoAction, needsOf, readAction } from './readAction'

type Bulk = NonNullable<ReturnType<typeof findActionColumn>>

export function bulkNeeds({ rows }: Table, bulk: Bulk): WantedFacts {
  return needsOf(rows.slice(bulk.at + 1).map((row) => toAction(row, bulk)))
}

/** Reads DAO DAO's bulk CSV: one action a row, and one column for each of its fields. */
export function readBulkTable(table: Table, bulk: Bulk, scope: ImportScope, answers: Answers): TableReading {
  const { header, at } = bulk
  const body = table.rows.slice(at + 1)
  if (body.length === 0) throw new Refusal('noRows')
  const amountAt = header.cells.findIndex(({ text }) => plainName(text) === 'amount')
  const readNumber = numberReader(
    body.flatMap(({ cells }) => cells[amountAt] ?? []),
    table.delimiter,
    answers.mark,
  )

  function readRow(row: Row): ReadRow {
    const refused = (...faults: RowRemark[]) => ({ row, faults, warnings: [] })
    if (filledWidth(row) > filledWidth(header)) return refused({ key: 'payments.fault.extraCells' })
    const cell = row.cells[amountAt]
    const amount = cell?.text ? readNumber(cell) : undefined
    if (amount && 'fault' in amount) {
      const asks = amount.fault === 'rounded' ? undefined : 'mark'
      return refused({ key: `payments.fault.${amount.fault}`, values: { text: cell?.text ?? '' }, asks })
    }
    const cells = amount ? row.cells.with(amountAt, { text: amount.plain }) : row.cells
    try {
      const action = toAction({ ...row, cells }, bulk)
      const { msgs, unread } = readAction(action, scope)
      const [payment] = plainName(action.key) === 'spend' ? msgs.flatMap(paymentsOf) : []
      const warnings =
        unread.length > 0 ? [{ key: 'formats.note.unread', values: { fields: unread.join(', ') } }] : []
      return { row, msgs, payment, faults: [], warnings }
    } catch (error) {
      if (!(error instanceof Refusal)) throw error
      return refused(error.remark, ...error.details)
    }
  }

  return { above: table.rows.slice(0, at), header, rows: body.map(readRow) }
}

function toAction({ cells }: Row, { header, column }: Bulk): DaoDaoAction {
  const data: JsonObject = {}
  for (const [index, { text: name }] of header.cells.entries()) {
    const cell = cells[index]
    if (index === column || !cell?.text) continue
    // A message is kept exactly as it was written. All else is cleaned as any cell is.
    const isMessage = /^(message|msg|smartcontractmsg|value|label)$/.test(plainName(name))
    setAt(data, (name || String(index + 1)).split('.'), isMessage ? (cell.raw ?? cell.text) : cell.text)
  }
  return { key: cells[column]?.text ?? '', data: withLists(data) as JsonObject }
}

/** A column such as `funds.0.denom` names a place inside a field. */
function setAt(data: JsonObject, [name = '', ...rest]: string[], text: string): void {
  const inner = Object.hasOwn(data, name) && isJsonObject(data[name]) ? data[name] : {}
  Object.defineProperty(data, name, {
    value: rest.length > 0 ? inner : text,
    enumerable: true,
    configurable: true,
  })
  if (rest.length > 0) setAt(inner, rest, text)
}

function withLists(data: JsonObject): JsonObject | JsonObject[] {
  const entries = Object.entries(data).map(
    ([name, value]) => [name, isJsonObject(value) ? withLists(value) : value] as const,
  )
  const isList =
    entries.length > 0 && entries.every(([name, value]) => /^\d+$/.test(name) && isJsonObject(value))
  return isList ? entries.map(([, value]) => value as JsonObject) : Object.fromEntries(entries)
}
