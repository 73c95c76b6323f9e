import type { Token } from '../../cosmos/token'
import { Refusal } from '../files/Refusal'
import { tokensNamed } from './findToken'
import { type Role, roleOfHeader, saysMoney } from './headerNames'
import { type Cell, looksLikeAddress, looksLikeAmount, type Row, type Table } from './table'

export type Layout = {
  /** Titles and notes above the payments. */
  above: Row[]
  header?: Row
  body: Row[]
  columns: { recipient: number; amount: number; token?: number }
  /** The number of cells that a row should have at most. */
  width: number
}

/** Finds the columns by their names, and failing that by what they hold. Throws where two could be meant. */
export function findLayout({ rows }: Table, tokens: Token[]): Layout {
  const { above, header, body } = findBody(rows)
  if (body.length === 0) throw new Refusal('noRows')
  const isToken = (cell: Cell) => tokensNamed(cell.text, tokens).length > 0
  const fits: Record<Role, (cell: Cell) => boolean> = {
    recipient: (cell) => looksLikeAddress(cell) && !isToken(cell),
    amount: looksLikeAmount,
    token: isToken,
  }
  const indexes = [
    ...Array(Math.max(...body.map(({ cells }) => cells.length), header?.cells.length ?? 0)).keys(),
  ]
  const nameOf = (index: number) => header?.cells[index]?.text ?? ''
  const share = (index: number, test: (cell: Cell) => boolean) =>
    body.filter(({ cells }) => cells[index] && test(cells[index])).length / body.length

  function columnOf(role: Role): number | undefined {
    const usable = indexes.filter((index) => role !== 'amount' || !saysMoney(nameOf(index)))
    const named = usable.filter((index) => roleOfHeader(nameOf(index)) === role)
    const both = named.filter((index) => share(index, fits[role]) > 0)
    const exact = both.filter((index) => nameOf(index).toLowerCase() === role)
    const unnamed = usable.filter((index) => !roleOfHeader(nameOf(index)) && share(index, fits[role]) >= 0.5)
    const money = indexes.map(nameOf).find(saysMoney)
    if (role === 'amount' && named.length === 0 && money) throw new Refusal('moneyColumn', { column: money })
    // A column called "Amount" stays the amounts even when none of them can be read.
    const rest = role === 'recipient' ? [unnamed, named] : [named, unnamed]
    const found = [exact, both, ...rest].find(({ length }) => length > 0) ?? []
    if (found.length > 1) {
      throw new Refusal(`severalColumns.${role}`, {
        columns: found.map((index) => nameOf(index) || index + 1).join(', '),
      })
    }
    return found[0]
  }

  const [recipient, amount] = [columnOf('recipient'), columnOf('amount')]
  if (recipient === undefined) throw new Refusal('noColumn.recipient')
  if (amount === undefined) throw new Refusal('noColumn.amount')
  const isWord = ({ text }: Cell) => /^[a-z][\w./:-]*$/i.test(text)
  const others = indexes.filter(
    (index) => index !== recipient && index !== amount && share(index, isWord) >= 0.5,
  )
  // Without a header, an unknown symbol must give an error, and not pass for a note.
  const token = columnOf('token') ?? (header ? undefined : others[0])
  const usual = indexes.filter((index) => share(index, ({ text }) => text !== '') > 0.5)
  const lastColumn = Math.max(...(header ? [filledWidth(header) - 1] : usual), recipient, amount, token ?? 0)
  return { above, header, body, columns: { recipient, amount, token }, width: lastColumn + 1 }
}

export function filledWidth({ cells }: Row): number {
  return cells.map(({ text }) => text !== '').lastIndexOf(true) + 1
}

function findBody(rows: Row[]): Pick<Layout, 'above' | 'header' | 'body'> {
  const hasAddress = ({ cells }: Row) => cells.some(looksLikeAddress)
  const hasAmount = ({ cells }: Row) => cells.some(looksLikeAmount)
  const roleCount = ({ cells }: Row) => new Set(cells.flatMap(({ text }) => roleOfHeader(text) ?? [])).size
  const firstPayment = rows.findIndex((row) => hasAddress(row) && hasAmount(row))
  const top = firstPayment < 0 ? rows : rows.slice(0, firstPayment)
  const couldBeHeader = (row: Row) => filledWidth(row) > 1 && !hasAddress(row) && !hasAmount(row)

  let at = top.map((row) => roleCount(row) >= 2 && !hasAddress(row)).lastIndexOf(true)
  if (at < 0) at = top.map(couldBeHeader).lastIndexOf(true)
  if (at >= 0) return { above: rows.slice(0, at), header: rows[at], body: rows.slice(at + 1) }
  const start = Math.max(
    rows.findIndex((row) => hasAddress(row) || (hasAmount(row) && filledWidth(row) > 1)),
    0,
  )
  return { above: rows.slice(0, start), body: rows.slice(start) }
}
