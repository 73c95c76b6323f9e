import type { Order } from '../../vm/bytecode/ContractCode'
import { SortedKeys } from '../../vm/store/SortedKeys'
import type { ReadableStore } from '../../vm/store/Store'
import { FORK_LIMITS } from '../limits'
import { JobLimitError } from '../worker/Job'
import { KnownRanges, type KeyRange } from './KnownRanges'

/** A read that was not fetched yet: one key or, with `order`, the keys from it on or before it. */
export type MissingKey = { key: string; order?: Order }

/** A range of keys with all of its entries. */
export type FetchedRange = KeyRange & { entries: [string, Uint8Array][] }

/**
 * A store that is filled as it is read. A contract cannot wait for a node, so a read of what
 * is not here yet answers "absent" and is noted. `settle` then throws that run away, fetches
 * all that it missed at once, and runs it again.
 */
export class LazyStore implements ReadableStore {
  private readonly values = new Map<string, Uint8Array>()
  private readonly sorted = new SortedKeys()
  private readonly known = new KnownRanges()
  private misses?: MissingKey[]

  constructor(private readonly fetch: (miss: MissingKey) => Promise<void>) {}

  /**
   * True once the current run has read state that is not fetched yet, so that its result will be thrown away.
   */
  get isGuessing(): boolean {
    return Boolean(this.misses?.length)
  }

  has(key: string): boolean {
    return this.values.has(key) || this.known.holding(key) !== undefined
  }

  fill({ entries, ...range }: FetchedRange): void {
    for (const [key, value] of entries) {
      this.values.set(key, value)
      this.sorted.add(key)
    }
    this.known.add(range)
  }

  get(key: string): Uint8Array | undefined {
    if (!this.has(key)) this.note({ key })
    return this.values.get(key)
  }

  *keys(start: string, end: string, order: Order): Generator<string> {
    if (start >= end) return
    if (order === 'ascending') {
      const to = this.known.holding(start)?.to ?? start
      yield* this.sorted.between(start, to < end ? to : end, order)
      if (to < end) this.note({ key: to, order })
    } else {
      const from = this.known.reaching(end)?.from ?? end
      yield* this.sorted.between(from > start ? from : start, end, order)
      if (from > start) this.note({ key: from, order })
    }
  }

  /**
   * Repeats `run`, fetching what it missed, until it reads only fetched state. Gives or throws what that run
   * does. `run` must write only to a branch.
   */
  async settle<T>(run: () => T): Promise<T> {
    for (let attempt = 0; attempt < FORK_LIMITS.attempts; attempt++) {
      const misses: MissingKey[] = (this.misses = [])
      try {
        const result = run()
        if (misses.length === 0) return result
      } catch (error) {
        if (misses.length === 0) throw error
      } finally {
        this.misses = undefined
      }
      await Promise.all(misses.slice(0, FORK_LIMITS.requests).map(this.fetch))
    }
    throw new JobLimitError('requests')
  }

  private note(miss: MissingKey): void {
    if (!this.misses) throw new Error(`The key "${miss.key}" was read outside a run`)
    this.misses.push(miss)
  }
}
