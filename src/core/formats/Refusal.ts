/** Something said about an input. `key` names a string of the locale files, and `row` is a table's. */
export type Remark = { key: string; values?: Record<string, string | number>; row?: number }

/** A file, link or table that cannot be read. Its words are the string `refusal.<code>`. */
export class Refusal extends Error {
  constructor(
    readonly code: string,
    readonly values: Record<string, string | number> = {},
    /** What is wrong inside it, where there is more to say. */
    readonly details: Remark[] = [],
  ) {
    super(code)
  }

  get remark(): Remark {
    return { key: `refusal.${this.code}`, values: this.values }
  }
}
