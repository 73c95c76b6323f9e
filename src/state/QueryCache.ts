import { abilityFor } from '../core/chain/rpc/abilities'
import type { Rpc } from '../core/chain/rpc/createRpc'
import { sharingAnswers } from '../core/chain/rpc/sharingAnswers'
import { sameJson } from '../core/cosmos/json'

export type QueryOptions<T> = {
  /** True for an answer that can never change, so that it is not asked for again. */
  isFinal?(value: T): boolean
  /** True for an answer that lacks something which the node may give on another try. */
  isIncomplete?(value: T): boolean
  /** A change of this answer means that the chain has changed, so every other query is fetched again. */
  isSignal?: boolean
  /** The poller repeats this query ahead of the others. It should take one call. */
  isUrgent?: boolean
}

export type QueryRun<T> = {
  rpc: Rpc
  /** True where the user asked for this run. */
  isAsked: boolean
  /** Aborts when nobody reads the answer any more. */
  signal: AbortSignal
  earlier?: T
  /** Shows a part of the first answer while the rest is read. */
  report(partial: T): void
}

export type Query<T> = QueryOptions<T> & {
  key: string
  fetch(run: QueryRun<T>): Promise<T>
  /** True for a query of many calls. It is never polled or waited for, and its readers see its progress. */
  isHeavy?: boolean
  /**
   * True if the last answer is dropped when its readers leave, so that the next visit starts from nothing.
   */
  isForgotten?: boolean
}

/** The last `value` is kept after a failure, and while the query runs again. */
export type QueryState<T> = { value?: T; failure?: { error: unknown }; isBusy: boolean }

/** What the cache needs of Recoil. */
type Readers = { isOnScreen(key: string): boolean; notify(key: string): void }

export type CacheEntry<T = unknown> = {
  query: Query<T>
  state: QueryState<T>
  /** Absent while nobody reads the entry. */
  reading?: AbortController
  running?: Promise<QueryState<T>>
  queued?: Promise<QueryState<T>>
  wantedAt: number
  askedAt: number
  /** The calls that the last run took. Infinite where one was a search, a simulation or about the past. */
  cost: number
  failures: number
  retryAt?: number
}

/**
 * Why a query runs. `moved`: the chain has changed. `now`: it must not use shared answers.
 * `asked`: the user asked for it.
 */
type Reason = 'load' | 'moved' | 'now' | 'asked'

/**
 * A suspended component subscribes to nothing, so an answer is kept this long while its page goes on loading.
 */
const GRACE_MS = 15_000
const RETRY_MS = { light: 4_000, heavy: 12_000, longest: 300_000 }

/** Holds every answer that a chain's pages show. Selectors read from it, and hear only of changes. */
export class QueryCache {
  private readonly entries = new Map<string, CacheEntry>()
  private readers?: Readers

  constructor(private readonly node: Rpc) {}

  attach(readers: Readers): void {
    this.readers = readers
    // Notify the readers of heavy queries, which may have made progress before the first
    // render was committed.
    for (const [key, { query }] of this.entries) if (query.isHeavy) readers.notify(key)
  }

  /** A query's entry. The first reader starts it. */
  read<T>(query: Query<T>): CacheEntry<T> {
    const entry = this.entryOf(query)
    if (!entry.reading) void this.run(entry, 'load')
    return entry
  }

  /** The state after a run that starts no sooner than now, and asks the node for everything. */
  ask<T>(query: Query<T>, reason: 'now' | 'asked' = 'now'): Promise<QueryState<T>> {
    return this.run(this.entryOf(query), reason)
  }

  /** Fetches every light query again. False where an answer that is on screen could not be renewed. */
  async refresh(reason: 'load' | 'moved' = 'load'): Promise<boolean> {
    sharingAnswers(this.node).forget()
    const light = this.wanted().filter(({ query }) => !query.isHeavy)
    const states = await Promise.all(light.map((entry) => this.run(entry, reason)))
    return states.every((state) => !(state.failure && 'value' in state))
  }

  /**
   * Call this when the chain has changed. It fetches everything again, and resolves once the
   * light queries have answered.
   */
  async outdate(): Promise<void> {
    const light = this.refresh('moved')
    for (const entry of this.wanted()) if (entry.query.isHeavy) void this.run(entry, 'moved')
    await light
  }

  /** The entries that are still read and may yet change. The others are released. */
  wanted(): CacheEntry[] {
    return [...this.entries.values()].filter((entry) => {
      const { query, state, reading, running } = entry
      if (!reading || isFinal(entry)) return false
      if (running || this.readers?.isOnScreen(query.key)) entry.wantedAt = Date.now()
      else if (!('value' in state) || Date.now() - entry.wantedAt > GRACE_MS) this.release(query.key)
      return entry.reading !== undefined
    })
  }

  /** Stops a query that nobody reads. Its next reader starts it again. */
  release(key: string): void {
    const entry = this.entries.get(key)
    if (!entry?.reading || this.readers?.isOnScreen(key)) return
    const { query, state } = entry
    if (isFinal(entry) && !query.isForgotten) return
    entry.reading.abort()
    this.entries.delete(key)
    if (query.isHeavy && !query.isForgotten && !state.isBusy)
      this.entryOf(query).state = { value: state.value, isBusy: true }
    entry.reading = undefined
    this.readers?.notify(key)
  }

  private entryOf<T>(query: Query<T>): CacheEntry<T> {
    const fresh = { query, state: { isBusy: true }, wantedAt: Date.now(), askedAt: 0, cost: 0, failures: 0 }
    const entry = (this.entries.get(query.key) as CacheEntry<T> | undefined) ?? fresh
    this.entries.set(query.key, entry)
    return entry
  }

  private run<T>(entry: CacheEntry<T>, reason: Reason): Promise<QueryState<T>> {
    const { signal } = (entry.reading ??= new AbortController())
    if (!entry.running) return (entry.running = this.fetch(entry, reason, signal))
    // The run under way may have read the older state, so queue one more after it.
    return (entry.queued ??= entry.running.then((state) => {
      entry.queued = undefined
      if (signal.aborted) return { ...state, failure: { error: signal.reason } }
      if (reason === 'moved' && isFinal(entry)) return state
      return entry.running ?? this.run(entry, reason === 'asked' ? reason : 'now')
    }))
  }

  private async fetch<T>(entry: CacheEntry<T>, reason: Reason, signal: AbortSignal): Promise<QueryState<T>> {
    const { query, state: before } = entry
    const show = (state: QueryState<T>, isNews = query.isHeavy) => {
      entry.state = state
      if (isNews && !signal.aborted) this.readers?.notify(query.key)
    }
    const node = reason === 'load' || reason === 'moved' ? sharingAnswers(this.node) : this.node
    let cost = 0
    const call: Rpc['call'] = (method, params) => {
      cost += abilityFor(method, params) ? Infinity : 1
      return node.call(method, params)
    }
    const report = (value: T) => void (before.value === undefined && show({ value, isBusy: true }))
    // Recoil forbids a write while it evaluates the selector that started this.
    await Promise.resolve()
    if (query.isHeavy && !before.isBusy) show({ ...before, isBusy: true })
    let hasMoved = false
    try {
      const run = {
        rpc: { ...node, call },
        isAsked: reason === 'asked',
        signal,
        earlier: before.value,
        report,
      }
      const value = await query.fetch(run)
      const isSame = !query.isHeavy && 'value' in before && sameJson(before.value, value)
      hasMoved = Boolean(query.isSignal) && 'value' in before && !isSame
      // The first answer to a light query reaches its readers through their promise.
      show(
        { value: isSame ? before.value : value, isBusy: false },
        query.isHeavy || !(isSame || before.isBusy),
      )
    } catch (error) {
      show({ ...entry.state, failure: { error }, isBusy: false })
    }
    const { failure, value } = entry.state
    const isDone = !failure && !query.isIncomplete?.(value as T)
    const pause = Math.min(
      RETRY_MS[query.isHeavy ? 'heavy' : 'light'] * 2 ** entry.failures,
      RETRY_MS.longest,
    )
    entry.failures = isDone ? 0 : entry.failures + 1
    entry.retryAt = isDone ? undefined : Date.now() + pause
    Object.assign(entry, { running: undefined, cost, askedAt: Date.now(), wantedAt: Date.now() })
    if (hasMoved && reason !== 'moved') void this.outdate()
    return entry.state
  }
}

function isFinal({ query, state }: CacheEntry): boolean {
  return !state.isBusy && !state.failure && query.isFinal?.(state.value) === true
}
