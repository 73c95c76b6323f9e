import { Refusal, type Remark } from '../formats/Refusal'
import { countsOtherThings, namesExtra, roleOfHeader, wordsOf } from '../formats/sheets/headerNames'
import {
  type Cell,
  filledWidth,
  looksLikeAddress,
  type Row,
  rowText,
  type Table,
} from '../formats/sheets/table'
import type { NameEntry } from './Name'

/** Columns count from 0. */
export type BookColumns = { address?: number; name?: number }

/** Asks which column is meant, if several could be or the only candidate may hold something else. */
export type BookQuestion = {
  role: keyof BookColumns
  choices: { column: number; heading: string; sample: string }[]
}

/** `faults` are the rows that cannot be read, and `notes` say what else was passed over or assumed. */
export type BookTable = { entries: (NameEntry & { row: number })[]; faults: Remark[]; notes: Remark[] }

/** What address books call a name, besides what a table of payments does. */
const NAME =
  /^((address|wallet|account|contact|display) )?(name|label|alias|nickname|contact|etiqueta|标签|昵称)$/
const NO_NAME =
  /\b(network|chain|chainid|blockchain|type|kind|role|status|group|team|e ?mail|red|cadena)\b|网络|链/
const WORDS = /\p{L}{2}|\p{Lo}/u
const E_MAIL = /^[^\s@]+@[\w-]+\.[\w.-]+$/
const SPREADSHEET_ERROR = /^#(N\/A|[A-Z/0]+[!?])$/

const saysName = (heading: string) => namesExtra(heading, 'name') || NAME.test(wordsOf(heading).join(' '))
const saysOther = (heading: string) =>
  NO_NAME.test(wordsOf(heading).join(' ')) ||
  namesExtra(heading, 'memo') ||
  countsOtherThings(heading) ||
  ['amount', 'token'].includes(roleOfHeader(heading) ?? '')

export const hasAddress = ({ cells }: Row) => cells.some(looksLikeAddress)

/**
 * Finds the columns by their headings, and failing that by what they hold. Where it cannot be sure, it asks.
 */
export function readBookTable(
  table: Table,
  chosen: BookColumns = {},
): BookTable | { question: BookQuestion } {
  const { above, header, body } = partRows(table.delimiter === ' ' ? table.rows.map(joinWords) : table.rows)
  const addressed = body.filter(hasAddress)
  const headingOf = (column: number) => header?.cells[column]?.text ?? ''
  const cellsOf = (column: number) =>
    addressed.flatMap(({ cells }) => (cells[column]?.text ? cells[column] : []))
  const share = (column: number, test: (cell: Cell) => boolean) =>
    cellsOf(column).filter(test).length / addressed.length
  const all = [...Array(Math.max(...addressed.map(filledWidth))).keys()].filter(
    (at) => cellsOf(at).length > 0,
  )
  const ask = (role: keyof BookColumns, columns: number[]) => {
    const sampleOf = (column: number) =>
      cellsOf(column)
        .slice(0, 2)
        .map(({ text }) => text)
        .join(', ')
    const choices = columns.map((column) => ({
      column,
      heading: headingOf(column),
      sample: sampleOf(column),
    }))
    return { question: { role, choices } }
  }

  const withAddresses = all.filter((at) => share(at, looksLikeAddress) > 0)
  // An unquoted comma before an address moves it into a column that the table does not have.
  const usual = withAddresses.filter((at) => (header ? headingOf(at) : share(at, looksLikeAddress) > 0.5))
  const address = chosen.address ?? only(usual) ?? only(withAddresses)
  if (address === undefined) return ask('address', withAddresses)

  const others = all.filter((at) => at !== address && share(at, looksLikeAddress) < 0.5)
  if (others.length === 0) throw new Refusal('book.noNames')
  const isUsual = (at: number) => headingOf(at) !== '' || share(at, () => true) > 0.5
  const headed = others.filter((at) => saysName(headingOf(at)))
  const hasEmptyNames =
    headed.length === 0 && header?.cells.some(({ text }, at) => at !== address && saysName(text))
  const holdsNames = (at: number) =>
    !saysOther(headingOf(at)) &&
    isUsual(at) &&
    share(at, ({ text }) => WORDS.test(text) && !E_MAIL.test(text)) >= 0.5
  const likely = only(headed.length > 0 || hasEmptyNames ? headed : others.filter(holdsNames))
  const name =
    chosen.name ??
    only(headed.filter((at) => wordsOf(headingOf(at)).join() === 'name')) ??
    // "Member" can also head a column of numbers, and "Contact" one of e-mail addresses.
    (likely !== undefined && holdsNames(likely) ? likely : undefined)
  if (name === undefined) return ask('name', others)

  const width =
    Math.max(header ? filledWidth(header) - 1 : Math.max(...all.filter(isUsual)), address, name) + 1
  const isSplit = (row: Row) =>
    table.delimiter !== undefined &&
    (filledWidth(row) > width || goesOnAfterComma(row, name, table.delimiter))
  const isRecognised = header !== undefined && saysName(headingOf(name))
  return {
    entries: body
      .filter((row) => !isSplit(row))
      .map(({ number, cells }) => ({
        row: number,
        address: cells[address]?.text ?? '',
        name: nameIn(cells[name]),
      })),
    faults: body.filter(isSplit).map(({ number }) => ({ key: 'names.extraCells', row: number })),
    notes: [
      ...[...above, ...(header && !isRecognised ? [header] : [])].map((row) => ({
        key: 'names.aboveRow',
        values: { row: row.number, text: rowText(row) },
      })),
      ...(others.length > 1
        ? [{ key: 'names.fromColumn', values: { column: headingOf(name) || name + 1 } }]
        : []),
    ],
  }
}

function only(columns: number[]): number | undefined {
  return columns.length === 1 ? columns[0] : undefined
}

/** Throws where another table follows, whose columns may be in another order. */
function partRows(rows: Row[]): { above: Row[]; header?: Row; body: Row[] } {
  const first = rows.findIndex(hasAddress)
  if (first < 0) throw new Refusal('book.noAddresses')
  const top = rows.slice(0, first)
  const addressAt = rows[first]?.cells.findIndex(looksLikeAddress) ?? 0
  const mayHead = ({ cells }: Row) => cells.filter(({ text }) => text).length > 1 && cells[addressAt]?.text
  const header = top.findLast(namesBothColumns) ?? top.findLast(mayHead)
  const start = header ? rows.indexOf(header) + 1 : first
  const isRepeat = (row: Row) => header !== undefined && rowText(row) === rowText(header)
  const body = rows.slice(start).filter((row) => !isRepeat(row))
  const second = body.find(namesBothColumns)
  if (second) throw new Refusal('book.secondHeader', { row: second.number })
  return { above: rows.slice(0, header ? start - 1 : start), header, body }
}

function namesBothColumns(row: Row): boolean {
  const headings = row.cells.map(({ text }) => text)
  const name = headings.findIndex((text) => saysName(text) && wordsOf(text).join() !== 'recipient')
  return (
    !hasAddress(row) &&
    name >= 0 &&
    headings.some((text, at) => at !== name && roleOfHeader(text) === 'recipient')
  )
}

/** With only spaces between the cells, a name is all the words before or after the address. */
function joinWords(row: Row): Row {
  const cells = row.cells.filter(({ text }) => text)
  const joined = (words: Cell[]) => ({ text: rowText({ ...row, cells: words }).replaceAll(' · ', ' ') })
  const at = cells.findIndex(looksLikeAddress)
  if (at < 0) return { ...row, cells: [joined(cells)] }
  const parts = [joined(cells.slice(0, at)), ...cells.slice(at, at + 1), joined(cells.slice(at + 1))]
  return { ...row, cells: parts.filter(({ text }) => text) }
}

/**
 * Whether a name was split at its own comma, as in `address,Okafor, Nia`. Only that comma has
 * a space after it.
 */
function goesOnAfterComma({ cells }: Row, name: number, delimiter: string): boolean {
  const isSpaced = ({ raw = '' }: Cell) => raw.startsWith(' ')
  const next = cells[name + 1]
  if (delimiter !== ',' || !next?.text || looksLikeAddress(next) || !isSpaced(next)) return false
  return cells.slice(1).some((cell) => cell.text && !isSpaced(cell))
}

function nameIn({ text }: Cell = { text: '' }): string {
  if (SPREADSHEET_ERROR.test(text)) return ''
  // An export puts an apostrophe before what a spreadsheet would take for a formula or a number.
  return text.replace(/(^|;)'(?=[\s"]*[=+\-@＝＋－＠\d(.$]|(true|false)$)/gi, '$1')
}
