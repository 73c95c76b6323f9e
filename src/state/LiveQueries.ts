import { createFirstLook } from '../core/chain/rpc/createFirstLook'
import type { Rpc } from '../core/chain/rpc/createRpc'
import { keyOfCall, recording, type WatchedCall } from '../core/chain/rpc/watchedCalls'
import { sleep } from '../core/chain/sleep'
import { sameJson } from '../core/cosmos/json'

export type LiveQuery<T> = {
  fetch(rpc: Rpc): Promise<T>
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
  /** What the answer was made from. */
  calls: WatchedCall[]
  /** Fetches that have failed in a row, and when to try again. */
  failures: number
  retryAt?: number
}

/** A call that was asked again and has another answer. */
export type Change = { call: WatchedCall; answer: unknown }

/** A suspended component subscribes to nothing, so an answer is kept this long while its page goes on loading. */
const GRACE_MS = 15_000
const RETRY_MS = { first: 4_000, longest: 300_000 }

/**
 * Keeps the queries on screen fresh in the background. Readers keep the last answer meanwhile, and hear only of
 * changes, so a new block neither suspends nor re-renders them.
 */
export class LiveQueries {
  private readonly entries = new Map<string, Entry>()
  private readonly listeners = new Set<() => void>()
  private waiting?: Promise<void>

  readonly firstLook: ReturnType<typeof createFirstLook>

  constructor(private readonly rpc: Rpc) {
    this.firstLook = createFirstLook(rpc)
  }

  /** Fetches a query's first answer and starts to track it. */
  load<T>(key: string, query: LiveQuery<T>): Promise<T> {
    const entry: Entry = { query, lastWanted: Date.now(), calls: [], failures: 0 }
    this.entries.set(key, entry)
    return (this.fetch(key, entry, this.firstLook.rpc) as Promise<T>).finally(
      () => (entry.lastWanted = Date.now()),
    )
  }

  /** Fetches everything again. */
  async refresh(store: QueryStore): Promise<void> {
    this.firstLook.forget()
    for (const [key, entry] of this.wanted(store)) void this.fetch(key, entry, this.rpc, store)
    await this.settled()
  }

  /** Fetches again only what was made from the changed calls, or has failed. Gives the number of calls that took. */
  async renew(store: QueryStore, changes: Change[]): Promise<number> {
    let spent = 0
    const answers = new Map(changes.map(({ call, answer }) => [call.key, answer]))
    const rpc: Rpc = {
      ...this.rpc,
      call: async (method, params) => {
        const known = answers.get(keyOfCall(method, params))
        if (known === undefined) spent++
        return known ?? this.rpc.call(method, params)
      },
    }
    const stale = this.wanted(store).filter(([, { calls, retryAt }]) =>
      retryAt === undefined ? calls.some(({ key }) => answers.has(key)) : Date.now() >= retryAt,
    )
    await Promise.allSettled(stale.map(([key, entry]) => this.fetch(key, entry, rpc, store)))
    return spent
  }

  /** The calls behind all that is on screen. */
  watchedCalls(store: QueryStore): WatchedCall[] {
    return this.wanted(store).flatMap(([, { calls, retryAt }]) => (retryAt === undefined ? calls : []))
  }

  /** Hears that a transaction or a change in a DAO has been seen, for what is too heavy to ask on the chance. */
  readonly onChange = (listener: () => void): (() => void) => {
    this.listeners.add(listener)
    return () => void this.listeners.delete(listener)
  }

  /** Fetches everything again after a change. Fetches that began before it would bring the old state. */
  catchUp(store: QueryStore): Promise<void> {
    this.firstLook.forget()
    this.waiting ??= sleep(0)
      .then(() => this.settled())
      .then(() => {
        this.waiting = undefined
        for (const listener of [...this.listeners]) listener()
        return this.refresh(store)
      })
    return this.waiting
  }

  /** Resolves once the fetches now under way have ended. */
  async settled(): Promise<void> {
    await Promise.all([...this.entries.values()].map((entry) => entry.pending))
  }

  /** The entries that are at rest and still read. It drops those that nobody reads. */
  private wanted(store: QueryStore): [string, Entry][] {
    return [...this.entries].filter(([key, entry]) => {
      if (entry.pending) return false
      const onScreen = store.isOnScreen(key)
      if (onScreen) entry.lastWanted = Date.now()
      if (onScreen || (entry.answer && Date.now() - entry.lastWanted < GRACE_MS)) return true
      this.entries.delete(key)
      store.forget(key)
      return false
    })
  }

  private fetch(key: string, entry: Entry, rpc: Rpc, store?: QueryStore): Promise<unknown> {
    const calls: WatchedCall[] = []
    const fetching = entry.query.fetch(recording(rpc, (call) => calls.push(call)))
    entry.pending = fetching
      .then((value) => {
        if (!entry.answer || !sameJson(entry.answer.value, value)) store?.publish(key, value)
        Object.assign(entry, { answer: { value }, calls, failures: 0, retryAt: undefined })
        if (entry.query.isFinal(value)) this.entries.delete(key)
      })
      // A first load reports its error to its reader. Later, the last answer stands and the connection state tells.
      .catch(() => {
        entry.retryAt = Date.now() + Math.min(RETRY_MS.first * 2 ** entry.failures++, RETRY_MS.longest)
      })
      .finally(() => (entry.pending = undefined))
    return fetching
  }
}
