/** The keys from `from` up to, but not including, `to`. */
export type KeyRange = { from: string; to: string }

/**
 * The ranges of keys that have been fetched in full. Only inside them does a missing key mean
 * that it does not exist.
 */
export class KnownRanges {
  /** Ranges that touch or overlap are merged. */
  private ranges: KeyRange[] = []

  add({ from, to }: KeyRange): void {
    const joined = { from, to }
    const apart = this.ranges.filter((range) => {
      if (range.to < from || range.from > to) return true
      if (range.from < joined.from) joined.from = range.from
      if (range.to > joined.to) joined.to = range.to
      return false
    })
    this.ranges = [...apart, joined]
  }

  holding(key: string): KeyRange | undefined {
    return this.ranges.find(({ from, to }) => from <= key && key < to)
  }

  /** The range that holds the keys just before `end`. */
  reaching(end: string): KeyRange | undefined {
    return this.ranges.find(({ from, to }) => from < end && end <= to)
  }
}
