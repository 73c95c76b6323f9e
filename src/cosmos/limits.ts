/** The most that Docket takes from outside. docs/limits.md states each one. */
export const LIMITS = {
  fileBytes: 5_000_000,
  /** A workbook or a link, once it is decompressed. */
  unpackedBytes: 20_000_000,
  textCharacters: 5_000_000,
  linkCharacters: 100_000,
  rows: 10_000,
  columns: 256,
  messages: 10_000,
  /** Actions that one draft opens as forms, which weigh far more than cards for reading. */
  draftActions: 1_000,
  /** Quotes and lists within one another. The Markdown parser recurses on them. */
  markdownDepth: 40,
  markdownCharacters: 100_000,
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
