import type { Order } from '../bytecode/ContractCode'

/** Keys are byte strings, one character a byte, so that they sort as bytes and serve as `Map` keys. */
export interface ReadableStore {
  get(key: string): Uint8Array | undefined
  /**
   * The keys from `start` up to, but not including, `end`. It is lazy, so that a store over a node fetches
   * only what is read.
   */
  keys(start: string, end: string, order: Order): Iterable<string>
  /** Whether a pending write falls into this range. */
  hasChanges?(start: string, end: string): boolean
}

export type Changes = Map<string, Uint8Array | undefined>

/** Sorts after every byte, so `prefix + LAST` ends the range of the keys with that prefix. */
export const LAST = '\u0100'

/**
 * A store that tells `onRead` of each range that is read from `base`, and of the value where it is one key.
 */
export function watching(
  base: Store,
  onRead: (start: string, end: string, value?: Uint8Array) => void,
): Store {
  return new Store({
    get(key) {
      const value = base.get(key)
      onRead(key, `${key}\0`, value)
      return value
    },
    keys(start, end, order) {
      onRead(start, end)
      return base.keys(start, end, order)
    },
    hasChanges: (start, end) => base.hasChanges(start, end),
  })
}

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

  *keys(start: string, end: string, order: Order): Generator<string> {
    const touched = new Map([...this.changes].filter(([key]) => key >= start && key < end))
    const written = [...touched.keys()].filter((key) => touched.get(key)).sort()
    const isAscending = order === 'ascending'
    // Keep the next key at the end of the list, where it is cheap to remove.
    if (isAscending) written.reverse()
    for (const key of this.base.keys(start, end, order)) {
      for (let own = written.at(-1); own !== undefined; own = written.at(-1)) {
        if (isAscending ? own > key : own < key) break
        written.pop()
        yield own
      }
      if (!touched.has(key)) yield key
    }
    yield* written.reverse()
  }

  hasChanges(start: string, end: string): boolean {
    const isOwn = [...this.changes.keys()].some((key) => key >= start && key < end)
    return isOwn || Boolean(this.base.hasChanges?.(start, end))
  }

  /** Another store over the same base, with these changes on top of this one's. */
  with(changes: Changes): Store {
    const copy = new Store(this.base)
    for (const [key, value] of [...this.changes, ...changes]) copy.set(key, value)
    return copy
  }

  /** Runs `step` on a branch, whose writes are kept only if it returns. */
  atomically<T>(step: (branch: Store) => T): T {
    const branch = new Store(this)
    const result = step(branch)
    for (const [key, value] of branch.changes) this.set(key, value)
    return result
  }
}
