import { errorMessage } from '../../core/cosmos/errorMessage'
import type { Review, Verdict } from '../../core/review/Review'
import { keepingKnown } from '../../core/review/verdict'

const RETRY_MS = { first: 15_000, longest: 300_000 }

/** `failure` says why the code that reviews could not be loaded or run. */
export type ReviewState = { review?: Review; failure?: string; busy: boolean }

export function verdictOfState({ review, failure }: ReviewState): Verdict {
  if (failure === undefined) return review?.verdict ?? 'checking'
  return review?.warnings.some(({ severity }) => severity === 'danger') ? 'risk' : 'incomplete'
}

const watched = new Set<LiveReview>()

/** Checks again all that is on screen. */
export function refreshReviews(): void {
  for (const review of watched) review.refresh()
}

/** The review of one request, shared by all that show it, and kept fresh while any does. */
export class LiveReview {
  private state: ReviewState = { busy: true }
  private readonly listeners = new Set<() => void>()
  private timer?: ReturnType<typeof setTimeout>
  private running?: Promise<void>
  private outdated = false
  private failures = 0
  private ending?: AbortController

  constructor(
    private readonly review: (onProgress: (review: Review) => void, signal: AbortSignal) => Promise<Review>,
    private readonly onUnused: () => void,
  ) {}

  readonly read = () => this.state

  readonly subscribe = (listener: () => void) => {
    this.listeners.add(listener)
    if (!watched.has(this)) {
      watched.add(this)
      void this.run()
    }
    return () => {
      this.listeners.delete(listener)
      if (this.listeners.size > 0) return
      watched.delete(this)
      clearTimeout(this.timer)
      this.onUnused()
      // Rehearsals take turns, so that of a draft's last version must make way. React may subscribe again at once.
      setTimeout(() => watched.has(this) || this.ending?.abort())
    }
  }

  /** A run under way may have read the older state, so another follows it. */
  readonly refresh = () => {
    if (this.running) this.outdated = true
    else void this.run()
  }

  /** The state after a run that starts no sooner than now. */
  async fresh(): Promise<ReviewState> {
    await this.running
    await this.run()
    return this.state
  }

  private run(): Promise<void> {
    return (this.running ??= this.runOnce().then(() => {
      this.running = undefined
      if (!watched.has(this)) return
      if (this.outdated) void this.run()
      else this.retryLater()
    }))
  }

  private async runOnce(): Promise<void> {
    this.outdated = false
    clearTimeout(this.timer)
    const earlier = this.state.review
    const { signal } = (this.ending = new AbortController())
    this.publish({ ...this.state, busy: true })
    try {
      // A verdict stays until the next one is complete.
      const review = await this.review(
        (soFar) => earlier ?? this.publish({ review: soFar, busy: true }),
        signal,
      )
      this.publish({ review: keepingKnown(review, earlier), busy: false })
    } catch (error) {
      this.outdated ||= signal.aborted
      const known = this.state.review
      const warnings = known?.warnings.map((warning) => ({ ...warning, old: Boolean(earlier) })) ?? []
      this.publish({ review: known && { ...known, warnings }, failure: errorMessage(error), busy: false })
    }
  }

  /** A review is heavy for a node, so a complete one is repeated only when something has changed. */
  private retryLater(): void {
    const { review, failure } = this.state
    if (review && !review.unanswered && failure === undefined) return void (this.failures = 0)
    const retry = () => (document.hidden ? this.retryLater() : void this.run())
    this.timer = setTimeout(retry, Math.min(RETRY_MS.first * 2 ** this.failures++, RETRY_MS.longest))
  }

  private publish(state: ReviewState): void {
    this.state = state
    for (const listener of this.listeners) listener()
  }
}
