import { addressFault, normalizeAddress } from '../../core/cosmos/address'
import { parseAmount } from '../../core/cosmos/amount'
import type { Token } from '../../core/cosmos/token'
import { findLayout, type Layout } from './findLayout'
import { tokensNamed, type Units, unitsOfName } from './findToken'
import { hintsAtBaseUnits, saysBaseUnits, tokenNamesIn } from './headerUnits'
import { type Payment, tokenKey } from './payment'
import { type Mark, numberReader } from './readNumber'
import { type Cell, filledWidth, type Row, type Table } from './table'

/** What the author has said where the table does not. */
export type Answers = { mark?: Mark; units?: Units; token?: Token }

/** `key` names a string. `asks` is the answer that would settle it. */
type Remark = { key: string; values?: Record<string, string | number>; asks?: keyof Answers }

/** A row has a payment or faults, never both. A warning does not stop its payment. */
export type PaymentRow = { row: Row; payment?: Payment; faults: Remark[]; warnings: Remark[] }

/** A row's token, and what the way it is named says of the amount. */
type Named = { token: Token; units?: Units }

type Scope = { bech32Prefix: string; tokens: Token[] }

/** Reads a table as payments. Every row that is not empty is in `rows`, above them, or the header. */
export function readPayments(
  table: Table,
  scope: Scope,
  answers: Answers = {},
): { layout: Layout; rows: PaymentRow[] } {
  const layout = findLayout(table, scope.tokens)
  const { body, columns, width } = layout
  const header = layout.header?.cells[columns.amount]?.text ?? ''
  const amountOf = (row: Row) => splitUnit(row.cells[columns.amount] ?? { text: '' })
  const readNumber = numberReader(
    body.map((row) => amountOf(row).number),
    table.delimiter,
    answers.mark,
  )
  const headerNames = tokenNamesIn(header, scope.tokens)
  const hinted = new Set(scope.tokens.filter((token) => hintsAtBaseUnits(header, token)).map(tokenKey))
  const inBaseUnits = saysBaseUnits(header)

  function readToken(row: Row): Named | Remark {
    const own = columns.token === undefined ? undefined : row.cells[columns.token]?.text
    const names = [amountOf(row).unit, own, ...headerNames].filter((name): name is string => Boolean(name))
    const [name] = names
    if (!name)
      return answers.token
        ? { token: answers.token, units: 'whole' }
        : { key: 'payments.fault.noToken', asks: 'token' }
    const [token, ...others] = scope.tokens.filter((one) =>
      names.every((each) => tokensNamed(each, [one]).length > 0),
    )
    const values = { name: names.join(', '), denoms: [token, ...others].map((one) => one?.denom).join(', ') }
    if (!token) return { key: `payments.fault.${names.length > 1 ? 'tokensDiffer' : 'unknownToken'}`, values }
    if (others.length > 0) return { key: 'payments.fault.ambiguousToken', values }
    const [units, contrary] = new Set(names.flatMap((each) => unitsOfName(each, token) ?? []))
    return { token, units: contrary ? undefined : units }
  }

  function unitsOf({ token, units }: Named): Units | undefined {
    if (inBaseUnits) return 'base'
    const isDoubted = units === 'whole' && token.decimals > 0 && hinted.has(tokenKey(token))
    return (isDoubted ? undefined : units) ?? answers.units
  }

  function readAmount(row: Row): Omit<Payment, 'recipient'> | Remark[] {
    const { number } = amountOf(row)
    const [read, named] = [readNumber(number), readToken(row)]
    const faults = 'key' in named ? [named] : []
    if ('fault' in read) {
      const asks = read.fault === 'rounded' ? undefined : 'mark'
      faults.push({ key: `payments.fault.${read.fault}`, values: { text: number.text }, asks })
    }
    if ('fault' in read || 'key' in named) return faults
    const units = unitsOf(named)
    if (!units) return [{ key: 'payments.fault.units', asks: 'units' }]
    const decimals = units === 'base' ? 0 : named.token.decimals
    const parsed = parseAmount(read.plain, decimals)
    if ('fault' in parsed) return [{ key: `validation.amount.${parsed.fault}`, values: { count: decimals } }]
    const { type, denom } = named.token
    return parsed.amount === '0'
      ? [{ key: 'validation.positive' }]
      : { amount: parsed.amount, token: { type, denom } }
  }

  function readRow(row: Row): PaymentRow {
    const recipient = normalizeAddress(row.cells[columns.recipient]?.text ?? '')
    // A word such as "Total" is no address at all, which says more than that it mixes cases.
    const fault = addressFault(recipient.toLowerCase(), scope.bech32Prefix) ?? addressFault(recipient)
    const amount = readAmount(row)
    const faults: Remark[] = [
      ...(table.delimiter && filledWidth(row) > width ? [{ key: 'payments.fault.extraCells' }] : []),
      ...(fault ? [{ key: `validation.address.${fault.code}`, values: fault }] : []),
      ...(Array.isArray(amount) ? amount : []),
    ]
    if (faults.length > 0 || Array.isArray(amount)) return { row, faults, warnings: [] }
    const pair = row.cells
      .slice(columns.amount, columns.amount + 2)
      .map(({ text }) => text)
      .join(',')
    const mayBeSplit = table.delimiter === ',' && /^\d{1,3},\d{3}(\.\d+)?$/.test(pair)
    const warnings = mayBeSplit ? [{ key: 'payments.warning.split', values: { text: pair } }] : []
    return { row, payment: { recipient, ...amount }, faults, warnings }
  }

  return { layout, rows: markRepeats(body.map(readRow)) }
}

/** An amount may carry its token, as in `5 ATOM` or `5000000uatom`. */
function splitUnit(cell: Cell): { number: Cell; unit?: string } {
  const [, text, unit] = /^([\d.,'’ ]*\d) ?(?!e[+-]?\d+$)([a-z][\w./:-]*)$/i.exec(cell.text) ?? []
  return text === undefined ? { number: cell } : { number: { text }, unit }
}

function markRepeats(rows: PaymentRow[]): PaymentRow[] {
  const firstRows = new Map<string, number>()
  for (const { row, payment, warnings } of rows) {
    if (!payment) continue
    const key = `${payment.recipient} ${tokenKey(payment.token)}`
    const first = firstRows.get(key)
    if (first === undefined) firstRows.set(key, row.number)
    else warnings.push({ key: 'payments.warning.repeat', values: { row: first } })
  }
  return rows
}
