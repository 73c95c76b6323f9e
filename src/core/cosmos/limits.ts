/** The most that Docket takes from outside. docs/limits.md states each one. */
export const LIMITS = {
  fileBytes: 5_000_000,
  /** The size of a workbook once it is decompressed. */
  unpackedBytes: 20_000_000,
  /** The size of a link's draft once it is decompressed, which is the same as for a file. */
  unpackedLinkBytes: 5_000_000,
  textCharacters: 5_000_000,
  linkCharacters: 100_000,
  rows: 10_000,
  columns: 256,
  messages: 10_000,
  /** Actions that one draft opens as forms, which weigh far more than cards for reading. */
  draftActions: 1_000,
  /** Lines that one box of a form can edit. */
  boxLines: 20_000,
}

/** Past these, Markdown is shown as plain text: its parser takes quadratic time on marks and on nesting. */
export const MARKDOWN_LIMITS = {
  characters: 100_000,
  marksInABlock: 1_000,
  depth: 40,
  columns: 50,
  cells: 5_000,
}

export type Limit = keyof typeof LIMITS

export class LimitError extends Error {
  constructor(readonly limit: Limit) {
    super(`Over the limit of ${LIMITS[limit]} (${limit})`)
  }
}

export function checkLimit(limit: Limit, size: number): void {
  if (size > LIMITS[limit]) throw new LimitError(limit)
}

/** A spreadsheet keeps this many digits of a number. */
export const SPREADSHEET_DIGITS = 15
