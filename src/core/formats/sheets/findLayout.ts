import type { Token } from '../../cosmos/token'
import { Refusal } from '../Refusal'
import { type Body, findBody } from './findBody'
import { tokensNamed } from './findToken'
import { countsOtherThings, namesExtra, roleOfHeader, saysAmount } from './headerNames'
import { saysMoney } from './headerUnits'
import { type Answers, COLUMN_ROLES, type ColumnRole, type Columns, type TableReading } from './Reading'
import { type Cell, filledWidth, looksLikeAddress, looksLikeAmount, type Table } from './table'

type Layout = Body &
  Pick<TableReading, 'question'> & {
    columns: Columns
    count: number
    /** The columns that have something in them, and no role. */
    unused: number[]
    /** The number of cells that a row should have at most. */
    width: number
  }

/**
 * Finds the columns by their names, and failing that by what they hold. Where two could be meant, it asks.
 */
export function findLayout(
  { rows }: Table,
  tokens: Token[],
  { columns: chosen = {}, hasHeader }: Answers,
): Layout {
  const { above, header, body } = findBody(rows, hasHeader)
  if (body.length === 0) throw new Refusal('noRows')
  const count = Math.max(...body.map(filledWidth), header ? filledWidth(header) : 0)
  const indexes = [...Array(count).keys()]
  const columns: Columns = { ...chosen }
  const free = () => indexes.filter((index) => !Object.values(columns).includes(index))
  const nameOf = (index: number) => header?.cells[index]?.text ?? ''
  const share = (index: number, test: (cell: Cell) => boolean) =>
    body.filter(({ cells }) => cells[index] && test(cells[index])).length / body.length
  const isToken = (cell: Cell) => tokensNamed(cell.text, tokens).length > 0
  const isFilled = ({ text }: Cell) => text !== ''
  const named = (role: ColumnRole) => free().filter((index) => roleOfHeader(nameOf(index)) === role)
  const firstOf = (...lists: number[][]) => lists.find(({ length }) => length > 0) ?? []

  function byNameOrContent(role: 'recipient' | 'token', fits: (cell: Cell) => boolean): number[] {
    const both = named(role).filter((index) => share(index, fits) > 0)
    const exact = both.filter((index) => nameOf(index).toLowerCase() === role)
    const unnamed = free().filter((index) => !roleOfHeader(nameOf(index)) && share(index, fits) >= 0.5)
    return role === 'recipient'
      ? firstOf(exact, both, unnamed, named(role))
      : firstOf(exact, both, named(role), unnamed)
  }

  /**
   * The candidates for the amount column. One called "amount" is taken without asking, unless another
   * column's header also has a word for pay.
   */
  function amounts(): number[] {
    const mayPay = (index: number) => !saysMoney(nameOf(index)) && !countsOtherThings(nameOf(index))
    const hasDigits = (cell: Cell) => /\d/.test(cell.text) && !looksLikeAddress(cell)
    const called = named('amount').filter((index) => share(index, hasDigits) > 0)
    const numbers = free().filter((index) => called.includes(index) || share(index, looksLikeAmount) >= 0.5)
    const [paying, others] = [called.filter(mayPay), numbers.filter(mayPay)]
    if (paying.length === 1 && paying.every((index) => saysAmount(nameOf(index)))) return paying
    if (paying.length > 0) return others
    // A column called "Amount" is used even if none of its cells can be read.
    const unread = named('amount').filter((index) => mayPay(index) && saysAmount(nameOf(index)))
    if (unread.length > 0) return unread
    return indexes.some((index) => saysMoney(nameOf(index)))
      ? []
      : others.length > 0
        ? [...others, ...called]
        : []
  }

  const extras = (role: 'name' | 'memo') =>
    free()
      .filter((index) => namesExtra(nameOf(index), role))
      .slice(0, 1)
  const isWord = ({ text }: Cell) => /^[a-z][\w./:-]*$/i.test(text)
  const candidates: Record<ColumnRole, () => number[]> = {
    recipient: () => byNameOrContent('recipient', (cell) => looksLikeAddress(cell) && !isToken(cell)),
    amount: amounts,
    // Without a header, an unknown symbol must give an error, and not pass for a note.
    token: () =>
      firstOf(
        byNameOrContent('token', isToken),
        header
          ? []
          : free()
              .filter((index) => share(index, isWord) >= 0.5)
              .slice(0, 1),
      ),
    name: () => extras('name'),
    memo: () => extras('memo'),
  }

  let question: Layout['question']
  for (const role of COLUMN_ROLES.filter((one) => chosen[one] === undefined)) {
    const found = candidates[role]().sort((a, b) => a - b)
    if (found.length === 1) columns[role] = found[0]
    const names = found.map((index) => nameOf(index) || index + 1).join(', ')
    const money = role === 'amount' && indexes.map(nameOf).find(saysMoney)
    if (found.length > 1)
      question ??= { role, refusal: new Refusal(`severalColumns.${role}`, { columns: names }) }
    else if (found.length === 0 && (role === 'recipient' || role === 'amount'))
      question ??= {
        role,
        refusal: money ? new Refusal('moneyColumn', { column: money }) : new Refusal(`noColumn.${role}`),
      }
  }

  const usual = header ? [filledWidth(header) - 1] : indexes.filter((index) => share(index, isFilled) > 0.5)
  const width = Math.max(...usual, ...Object.values(columns).map((index) => index ?? 0)) + 1
  const unused = free().filter((index) => share(index, isFilled) > 0)
  return { above, header, body, columns, count, unused, width, question }
}
