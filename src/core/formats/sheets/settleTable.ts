import type { InputScope, Messages } from '../Input'
import { Refusal, type Remark } from '../Refusal'
import { tokensNamed } from './findToken'
import { memoLine } from './memoLine'
import { type Answers, COLUMN_ROLES, type ColumnRole, type Columns, type TableReading } from './Reading'
import { rowText, type Table } from './table'
import { tableReader } from './tableReader'

/** An author's answers, given beforehand. A column goes by its header, its number from 1, or `none`. */
export type TableChoices = Pick<Answers, 'mark' | 'units' | 'hasHeader'> & {
  sheet?: string
  token?: string
  columns?: Partial<Record<ColumnRole, string>>
  skipErrors?: boolean
}

/** A refusal that one of the choices would settle. */
export class TableQuestion extends Refusal {
  constructor(
    readonly asks: 'sheet' | 'token' | 'mark' | 'units' | 'skipErrors' | `${ColumnRole}Column`,
    { code, values, details }: Refusal,
  ) {
    super(code, values, details)
  }
}

/**
 * Converts a table to messages without asking anyone. An open choice or a faulty row is
 * thrown as a `TableQuestion`.
 */
export async function settleTable(
  scope: InputScope,
  tables: Table[],
  choices: TableChoices,
): Promise<Messages> {
  const { mark, units, hasHeader, sheet } = choices
  const [table, ...others] = tables.filter(({ name }) => sheet === undefined || name === sheet)
  const sheets = tables.map(({ name }) => name).join(', ')
  if (!table || others.length > 0) throw new TableQuestion('sheet', new Refusal('whichSheet', { sheets }))
  const { read, tokens } = await tableReader(scope, table)
  const [token, ...alike] = tokensNamed(choices.token ?? '', tokens)
  if (choices.token !== undefined && (!token || alike.length > 0)) {
    const known = tokens.map(({ symbol, denom }) => (symbol ? `${symbol} (${denom})` : denom)).join(', ')
    throw new TableQuestion('token', new Refusal('whichToken', { name: choices.token, tokens: known }))
  }

  const columns = toColumns(read({ hasHeader }), choices.columns)
  const reading = read({ mark, units, hasHeader, token, columns })
  const { question, rows } = reading
  if (question) throw new TableQuestion(`${question.role}Column`, question.refusal)
  const faults = rows.flatMap(({ row, faults }) => faults.map((fault) => ({ ...fault, row: row.number })))
  const asks = faults.find((fault) => fault.asks)?.asks
  const count = rows.filter(({ msgs }) => !msgs).length
  if (asks || (count > 0 && !choices.skipErrors) || count === rows.length)
    throw new TableQuestion(asks ?? 'skipErrors', new Refusal('faultyRows', { count }, faults))

  const description = rows.flatMap((row) => memoLine(row) ?? []).join('\n')
  const groups = [{ description, msgs: rows.flatMap(({ msgs = [] }) => msgs) }]
  const remarks = rows.flatMap(({ row, faults, warnings }) => [
    ...(faults.length > 0
      ? [{ key: 'payments.leftOut', values: { row: row.number, text: rowText(row) } }]
      : []),
    ...warnings.map((warning) => ({ ...warning, row: row.number })),
  ])
  return { groups, notes: [...layoutNotes(reading), ...remarks] }
}

function toColumns({ header, layout }: TableReading, chosen: TableChoices['columns'] = {}): Columns {
  const names = Array.from({ length: layout?.count ?? 0 }, (_, index) => header?.cells[index]?.text ?? '')
  const columns: Columns = {}
  for (const role of COLUMN_ROLES) {
    const name = chosen[role]
    if (name === undefined) continue
    const byName = names.flatMap((one, index) => (one.toLowerCase() === name.toLowerCase() ? [index] : []))
    const index = byName.length === 1 ? byName[0] : names.findIndex((_, at) => String(at + 1) === name)
    const isNone = name === 'none' && role !== 'recipient' && role !== 'amount'
    const listed = names.map((one, at) => `${at + 1} ${one}`.trim()).join(', ')
    if (index === -1 && !isNone)
      throw new TableQuestion(`${role}Column`, new Refusal('whichColumn', { name, columns: listed }))
    columns[role] = index === -1 ? null : index
  }
  return columns
}

function layoutNotes({ above, header, layout }: TableReading): Remark[] {
  const nameOf = (index: number) => header?.cells[index]?.text || String(index + 1)
  const roles = COLUMN_ROLES.flatMap((role) => {
    const index = layout?.columns[role]
    return typeof index === 'number'
      ? [{ key: `payments.read.${role}`, values: { column: nameOf(index) } }]
      : []
  })
  return [
    ...above.map((row) => ({ key: 'payments.aboveRow', values: { row: row.number, text: rowText(row) } })),
    ...(header?.number
      ? [{ key: 'payments.headerRow', values: { row: header.number, text: rowText(header) } }]
      : []),
    ...(layout ? roles : [{ key: 'payments.bulk' }]),
    ...(layout?.unused.length
      ? [{ key: 'payments.unused', values: { columns: layout.unused.map(nameOf).join(', ') } }]
      : []),
  ]
}
