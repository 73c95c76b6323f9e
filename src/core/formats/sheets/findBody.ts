import { Refusal } from '../Refusal'
import { roleOfHeader } from './headerNames'
import { filledWidth, looksLikeAddress, looksLikeAmount, type Row } from './table'

/** `above` has the titles and notes above the payments. */
export type Body = { above: Row[]; header?: Row; body: Row[] }

const PLACEHOLDER = /^(tb[acd]|todo|n\/a|none|unknown|pending|missing|pendiente|待定|\?+|#\w+[!?]|#n\/a)$/i

const hasAddress = ({ cells }: Row) => cells.some(looksLikeAddress)
const hasAmount = ({ cells }: Row) => cells.some(looksLikeAmount)
const namesColumns = (row: Row) =>
  !hasAddress(row) && new Set(row.cells.flatMap(({ text }) => roleOfHeader(text) ?? [])).size >= 2

/** Finds where the payments start. Throws where another table follows, whose rows may be in another unit. */
export function findBody(rows: Row[], hasHeader = true): Body {
  const parted = partRows(rows)
  const found =
    hasHeader || !parted.header ? parted : { above: parted.above, body: [parted.header, ...parted.body] }
  const { header, body } = found
  const beforeLastPayment = body.slice(0, body.map(hasAddress).lastIndexOf(true) + 1)
  const second = beforeLastPayment.find((row) => isOtherHeader(row, header))
  if (second) throw new Refusal('secondHeader', { row: second.number })
  return found
}

function partRows(rows: Row[]): Body {
  const firstPayment = rows.findIndex((row) => hasAddress(row) && hasAmount(row))
  const top = firstPayment < 0 ? rows : rows.slice(0, firstPayment)
  const payments = firstPayment < 0 ? [] : rows.slice(firstPayment).filter(hasAddress)
  const isFaulty = (row: Row) => filledWidth(row) > 1 && resemblesPayments(row, payments)
  const couldBeHeader = (row: Row) =>
    filledWidth(row) > 1 && !hasAddress(row) && !hasAmount(row) && !isFaulty(row)

  let at = top.map((row) => namesColumns(row) && !isFaulty(row)).lastIndexOf(true)
  if (at < 0) at = top.map(couldBeHeader).lastIndexOf(true)
  if (at >= 0) return { above: rows.slice(0, at), header: rows[at], body: rows.slice(at + 1) }
  const start = Math.max(
    rows.findIndex((row) => hasAddress(row) || isFaulty(row) || (hasAmount(row) && filledWidth(row) > 1)),
    0,
  )
  return { above: rows.slice(0, start), body: rows.slice(start) }
}

/**
 * Whether a would-be header is really a faulty payment: it has a placeholder, or repeats a
 * value of the rows below.
 */
function resemblesPayments({ cells }: Row, payments: Row[]): boolean {
  return cells.some(({ text }, index) => {
    if (PLACEHOLDER.test(text)) return true
    return (
      text !== '' &&
      !roleOfHeader(text) &&
      payments.some((row) => row.cells[index]?.text.toLowerCase() === text.toLowerCase())
    )
  })
}

function isOtherHeader(row: Row, header?: Row): boolean {
  if (hasAddress(row) || hasAmount(row)) return false
  const repeats = row.cells.flatMap(({ text }, index) =>
    text === '' ? [] : text.toLowerCase() === header?.cells[index]?.text.toLowerCase(),
  )
  return repeats.includes(false) && (repeats.includes(true) || namesColumns(row))
}
