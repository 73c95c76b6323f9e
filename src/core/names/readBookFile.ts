import { decodeUnicode } from '../formats/readFile'
import { readTables } from '../formats/readInput'
import { Refusal } from '../formats/Refusal'
import { type BookColumns, type BookQuestion, type BookTable, hasAddress, readBookTable } from './bookTable'

/**
 * Three non-ASCII characters in a row: rare in a Western name, but usual when Chinese, Greek or Russian is
 * misread as Windows-1252.
 */
const OTHER_CODE_PAGE = /\P{ASCII}{3}/u

/** The names in any file that a table of payments may come in. It throws as `readInput` does. */
export async function readBookFile(
  bytes: Uint8Array<ArrayBuffer>,
  chosen?: BookColumns,
): Promise<BookTable | { question: BookQuestion }> {
  const tables = await readTables(bytes)
  if (!tables) throw new Refusal('book.json')
  const [table, ...others] = tables.filter(({ rows }) => rows.some(hasAddress))
  if (!table) throw new Refusal('book.noAddresses')
  const read = readBookTable(table, chosen)
  if ('question' in read) return read

  const isGuessed = table.delimiter !== undefined && decodeUnicode(bytes) === undefined
  if (read.entries.some(({ name }) => name.includes('\uFFFD') || (isGuessed && OTHER_CODE_PAGE.test(name))))
    throw new Refusal('book.encoding')
  const unread = others.map(({ name = '' }) => ({ key: 'names.otherSheet', values: { name } }))
  return { ...read, notes: [...read.notes, ...unread] }
}
