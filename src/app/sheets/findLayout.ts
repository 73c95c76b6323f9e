import type { Token } from '../../core/cosmos/token'
import { Refusal } from '../files/Refusal'
import { type Body, findBody } from './findBody'
import { tokensNamed } from './findToken'
import { type Role, roleOfHeader } from './headerNames'
import { saysMoney } from './headerUnits'
import { type Cell, filledWidth, looksLikeAddress, looksLikeAmount, type Table } from './table'

export type Layout = Body & {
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
