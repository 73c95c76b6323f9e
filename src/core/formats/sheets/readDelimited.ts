import Papa from 'papaparse'
import { checkLimit, LIMITS } from '../../cosmos/limits'
import { Refusal } from '../Refusal'
import { cleanText, looksLikeAddress, type Table, textCell, toRows } from './table'

/** In order of preference. A comma is last but one because it also turns up inside amounts. */
const DELIMITERS = ['\t', ';', '|', ',', ' ']
const SAMPLE_ROWS = 200

/** Reads CSV, TSV or cells copied from a spreadsheet. Every cell stays text. */
export function readDelimited(input: string): Table {
  const text = withoutEmptyEnd(input.replace(/\r+\n?/g, '\n'))
  const sample = text.split('\n', SAMPLE_ROWS).join('\n')
  const scores = DELIMITERS.map((delimiter) => score(sample, delimiter))
  const best = Math.max(...scores)
  const delimiter =
    (best > 0 ? DELIMITERS[scores.indexOf(best)] : DELIMITERS.find((one) => sample.includes(one))) ?? ','

  const { data, errors } = parse(text, delimiter, LIMITS.rows + 1)
  checkLimit('rows', data.length)
  checkLimit('columns', Math.max(0, ...data.map((cells) => cells.length)))
  // An open quote swallows the rows that follow it.
  const broken = errors.find(({ type }) => type === 'Quotes')
  if (broken) throw new Refusal('quotes', { row: (broken.row ?? 0) + 1 })
  const swallowing = data.findIndex((cells) => cells.some((cell) => holdsRows(cell, delimiter)))
  if (swallowing >= 0) throw new Refusal('quotes', { row: swallowing + 1 })
  const grid = delimiter === '|' ? data.map(withoutMarkdown) : data
  return { delimiter, rows: toRows(grid.map((cells) => cells.map(textCell))) }
}

/**
 * Counts the rows in which this delimiter gives an address a cell of its own. The right
 * delimiter scores highest.
 */
function score(sample: string, delimiter: string): number {
  return parse(sample, delimiter).data.filter(
    (cells) => cells.length > 1 && cells.some((cell) => looksLikeAddress({ text: cleanText(cell) })),
  ).length
}

function parse(text: string, delimiter: string, preview?: number) {
  // A quote only counts at the very start of a cell, and people type a space before it.
  const quoted = new RegExp(`(^|[${delimiter}]) *("[^"]*(?:""[^"]*)*")`, 'gm')
  const tidy = delimiter === ' ' ? text.replace(/ +/g, ' ').replace(/^ /gm, '') : text.replace(quoted, '$1$2')
  return Papa.parse<string[]>(tidy, { delimiter, newline: '\n', preview })
}

/** A Markdown table has a rule under its header, and often marks addresses as code. */
function withoutMarkdown(cells: string[]): string[] {
  if (cells.every((cell) => /^\s*(:?-+:?\s*)?$/.test(cell))) return []
  return cells.map((cell) => cell.trim().replace(/^(`|\*\*)(.*)\1$/, '$2'))
}

/** Whether a cell has swallowed other rows, as happens between two stray quotes such as ditto marks. */
function holdsRows(cell: string, delimiter: string): boolean {
  const later = cell.split('\n').slice(1)
  return later.some((line) =>
    line.split(delimiter).some((text) => looksLikeAddress({ text: cleanText(text) })),
  )
}

/** A spreadsheet may write empty rows down to its last formatted one. */
function withoutEmptyEnd(text: string): string {
  let end = text.length
  while (end > 0 && '\n\t;|, \u001a'.includes(text.charAt(end - 1))) end--
  return text.slice(0, end)
}
