import { sameJson } from '../core/cosmos/json'

export type LiveQuery<T> = {
  fetch(): Promise<T>
  /** True for an answer that can never change, which ends the refreshing. */
  isFinal(value: T): boolean
}

/** What refreshing needs from the store, for the query with a given key. */
export type QueryStore = {
  isOnScreen(key: string): boolean
  publish(key: string, value: unknown): void
  /** Makes the next read fetch again. */
  forget(key: string): void
}

type Entry = {
  query: LiveQuery<unknown>
  answer?: { value: unknown }
  pending?: Promise<unknown>
  lastWanted: number
}

/** A suspended component subscribes to nothing, so an answer is kept this long while its page goes on loading. */
const GRACE_MS = 15_000

/**
 * Keeps the queries on screen fresh in the background. Readers keep the last answer meanwhile, and hear only of
 * changes, so a new block neither suspends nor re-renders them.
 */
export class LiveQueries {
  private readonly entries = new Map<string, Entry>()

  /** Fetches a query's first answer and starts to track it. */
  load<T>(key: string, query: LiveQuery<T>, fetching = query.fetch()): Promise<T> {
    const entry: Entry = { query, lastWanted: Date.now() }
    this.entries.set(key, entry)
    const first = fetching.finally(() => (entry.lastWanted = Date.now()))
    this.follow(key, entry, first)
    return first
  }

  async refresh(store: QueryStore): Promise<void> {
    for (const [key, entry] of this.entries) {
      if (entry.pending) continue
      const onScreen = store.isOnScreen(key)
      if (onScreen) entry.lastWanted = Date.now()
      if (onScreen || (entry.answer && Date.now() - entry.lastWanted < GRACE_MS)) {
        this.follow(key, entry, entry.query.fetch(), store)
      } else {
        this.entries.delete(key)
        store.forget(key)
      }
    }
    await this.settled()
  }

  /** Resolves once the fetches now under way have ended. */
  async settled(): Promise<void> {
    await Promise.all([...this.entries.values()].map((entry) => entry.pending))
  }

  private follow(key: string, entry: Entry, fetching: Promise<unknown>, store?: QueryStore): void {
    entry.pending = fetching
      .then((value) => {
        if (!entry.answer || !sameJson(entry.answer.value, value)) store?.publish(key, value)
        entry.answer = { value }
        if (entry.query.isFinal(value)) this.entries.delete(key)
      })
      // A first load reports its error to its reader. Later, the last answer stands and the connection state tells.
      .catch(() => undefined)
      .finally(() => (entry.pending = undefined))
  }
}
