import type { Client } from '../../core/chain/client'
import type { Cache } from '../../core/history/Cache'

/** `isAsked` where the reader asked for this reading. */
export type SurveyTools = Client & { cache: Cache; isAsked: boolean }

/** Shows a part of the first answer while the rest is read. */
export type Report<T> = (partial: T) => void

export type SurveyState<T> = { value?: T; failure?: { error: unknown }; isBusy: boolean }

/** However often the chain changes, a survey runs again by itself no sooner than this. */
const PAUSE_MS = 15_000

/** A reading of many calls, such as all of a DAO's history. Its last answer stands while it is read again. */
export class Survey<T> {
  private state: SurveyState<T> = { isBusy: true }
  private readonly listeners = new Set<() => void>()
  private timer?: ReturnType<typeof setTimeout>
  private running?: Promise<void>
  private endedAt = 0

  constructor(private readonly read: (isAsked: boolean, report: Report<T>) => Promise<T>) {}

  readonly current = () => this.state

  /** Each visit reads anew. */
  readonly subscribe = (listener: () => void) => {
    if (this.listeners.add(listener).size === 1 && !this.running) this.run(false)
    return () => void this.listeners.delete(listener)
  }

  readonly reload = () => this.run(true)

  readonly outdate = () => {
    this.timer ??= setTimeout(
      () => {
        this.timer = undefined
        if (this.listeners.size > 0) this.run(false)
      },
      this.running ? PAUSE_MS : this.endedAt + PAUSE_MS - Date.now(),
    )
  }

  /** A run under way may have read the older state, so this one follows it. */
  private run(isAsked: boolean): void {
    const run = (this.running ?? Promise.resolve()).then(async () => {
      const last = this.state.value
      this.publish({ value: last, isBusy: true })
      try {
        const report = (value: T) => last ?? this.publish({ value, isBusy: true })
        this.publish({ value: await this.read(isAsked, report), isBusy: false })
      } catch (error) {
        this.publish({ value: this.state.value, failure: { error }, isBusy: false })
      }
      this.endedAt = Date.now()
      if (this.running === run) this.running = undefined
    })
    this.running = run
  }

  private publish(state: SurveyState<T>): void {
    this.state = state
    for (const listener of this.listeners) listener()
  }
}
