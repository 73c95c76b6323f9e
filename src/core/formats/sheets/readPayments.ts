import { addressFault, normalizeAddress } from '../../cosmos/address'
import { parseAmount } from '../../cosmos/amount'
import { type Token, tokenKey } from '../../cosmos/token'
import { type Payment, paymentMsg } from '../../read/payments'
import { findLayout } from './findLayout'
import { tokensNamed, type Units, unitsOfName } from './findToken'
import { wordsOf } from './headerNames'
import { hintsAtBaseUnits, saysBaseUnits, tokenNamesIn } from './headerUnits'
import type { Answers, ReadRow, RowRemark, TableReading } from './Reading'
import { numberReader } from './readNumber'
import { type Cell, filledWidth, looksLikeAddress, type Row, type Table } from './table'

/** A row's token, and what the way it is named says of the amount. */
type Named = { token: Token; units?: Units }

type Scope = { bech32Prefix: string; tokens: Token[] }

/** How exchanges tell their customers' deposits apart: a long number, or a code of letters and digits. */
const EXCHANGE_MEMO = /^(\d{5,}|(?=(\D*\d){2})(?![a-z]+\d+$)[a-z\d]{8,})$/i

export function readPayments(table: Table, scope: Scope, answers: Answers = {}): TableReading {
  const {
    above,
    header: headerRow,
    body,
    width,
    question,
    ...layout
  } = findLayout(table, scope.tokens, answers)
  const found = { above, header: headerRow, layout }
  if (question) return { ...found, question, rows: [] }
  const { columns } = layout
  const cellOf = (row: Row | undefined, column?: number | null): Cell =>
    row?.cells[column ?? -1] ?? { text: '' }
  const header = cellOf(headerRow, columns.amount).text
  const amountOf = (row: Row) => splitUnit(cellOf(row, columns.amount))
  const readNumber = numberReader(
    body.map((row) => amountOf(row).number),
    table.delimiter,
    answers.mark,
  )
  const headerNames = tokenNamesIn(header, scope.tokens)
  const hinted = new Set(scope.tokens.filter((token) => hintsAtBaseUnits(header, token)).map(tokenKey))
  const inBaseUnits = saysBaseUnits(header)
  // Docket's own exports use this column for payments that another account makes, inside an
  // admin call or a proxy.
  const payerColumn = headerRow?.cells.findIndex(({ text }) => text === 'paid from')

  const tagColumns = layout.unused.filter((column) =>
    wordsOf(cellOf(headerRow, column).text).some((word) => word === 'tag' || word === 'memo'),
  )

  function readToken(row: Row): Named | RowRemark {
    const own = cellOf(row, columns.token).text
    const names = [amountOf(row).unit, own, ...headerNames].filter((name): name is string => Boolean(name))
    const [name] = names
    if (!name)
      return answers.token
        ? {
            token: answers.token,
            units: table.isMachineMade && answers.token.decimals > 0 ? undefined : 'whole',
          }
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

  function readAmount(row: Row): Pick<Payment, 'amount' | 'token'> | RowRemark[] {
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

  function readRow(row: Row): ReadRow {
    const recipient = normalizeAddress(cellOf(row, columns.recipient).text)
    // Check in lower case first, so that a word such as "Total" is reported as not an
    // address, and not as mixed case.
    const fault = addressFault(recipient.toLowerCase(), scope.bech32Prefix) ?? addressFault(recipient)
    const amount = readAmount(row)
    const faults: RowRemark[] = [
      ...(table.delimiter && filledWidth(row) > width ? [{ key: 'payments.fault.extraCells' }] : []),
      ...(fault ? [{ key: `validation.address.${fault.code}`, values: fault }] : []),
      ...(Array.isArray(amount) ? amount : []),
    ]
    if (faults.length > 0 || Array.isArray(amount)) return { row, faults, warnings: [] }
    const pair = [0, 1].map((next) => cellOf(row, (columns.amount ?? 0) + next).text).join(',')
    const mayBeSplit = table.delimiter === ',' && !table.isMachineMade && /^\d{1,3},\d{3}(\.\d+)?$/.test(pair)
    const warnings = mayBeSplit ? [{ key: 'payments.warning.split', values: { text: pair } }] : []
    const payer = cellOf(row, payerColumn)
    if (looksLikeAddress(payer))
      warnings.push({ key: 'payments.warning.paidFrom', values: { text: payer.text } })
    const payment: Payment = { kind: 'transfer', to: recipient, ...amount }
    const [name, memo] = [columns.name, columns.memo].map((column) => cellOf(row, column).text || undefined)
    // Warn of an exchange's deposit tag: a proposal cannot send one, since only the executor sets the memo.
    const tag = [columns.memo, ...tagColumns]
      .map((column) => cellOf(row, column).text)
      .find((text) => EXCHANGE_MEMO.test(text))
    if (tag) warnings.push({ key: 'payments.warning.exchangeMemo', values: { text: tag } })
    return {
      row,
      payment,
      msgs: [paymentMsg(payment)],
      name,
      memo: memo === tag ? undefined : memo,
      faults,
      warnings,
    }
  }

  return { ...found, rows: markRepeats(body.map(readRow)) }
}

/** An amount may carry its token, as in `5 ATOM` or `5000000uatom`. */
function splitUnit(cell: Cell): { number: Cell; unit?: string } {
  const [, text, unit] = /^([\d.,'’ ]*\d) ?(?!e[+-]?\d+$)([a-z][\w./:-]*)$/i.exec(cell.text) ?? []
  return text === undefined ? { number: cell } : { number: { text }, unit }
}

function markRepeats(rows: ReadRow[]): ReadRow[] {
  const firstRows = new Map<string, number>()
  for (const { row, payment, warnings } of rows) {
    if (!payment) continue
    const key = `${payment.to} ${tokenKey(payment.token)}`
    const first = firstRows.get(key)
    if (first === undefined) firstRows.set(key, row.number)
    else warnings.push({ key: 'payments.warning.repeat', values: { row: first } })
  }
  return rows
}
