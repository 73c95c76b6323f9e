/** Keys are byte strings, one character a byte, so that they sort as bytes and serve as `Map` keys. */
interface ReadableStore {
  get(key: string): Uint8Array | undefined
  /** The keys from `start` up to but without `end`, ascending. */
  keys(start: string, end: string): string[]
}

export type Changes = Map<string, Uint8Array | undefined>

/** Sorts after every byte, so `prefix + LAST` ends the range of the keys with that prefix. */
export const LAST = '\u0100'

/** Pending writes over another store. To roll them back, drop it. */
export class Store implements ReadableStore {
  readonly changes: Changes = new Map()

  constructor(private readonly base: ReadableStore) {}

  get(key: string): Uint8Array | undefined {
    return this.changes.has(key) ? this.changes.get(key) : this.base.get(key)
  }

  /** Removes the key when `value` is undefined. */
  set(key: string, value: Uint8Array | undefined): void {
    this.changes.set(key, value)
  }

  keys(start: string, end: string): string[] {
    const untouched = this.base.keys(start, end).filter((key) => !this.changes.has(key))
    const written = [...this.changes].filter(([key, value]) => value && key >= start && key < end)
    return [...untouched, ...written.map(([key]) => key)].sort()
  }

  /** Runs `step` on a branch, whose writes are kept only if it returns. */
  atomically<T>(step: (branch: Store) => T): T {
    const branch = new Store(this)
    const result = step(branch)
    for (const [key, value] of branch.changes) this.set(key, value)
    return result
  }
}
