import { errorMessage } from '../../core/cosmos/errorMessage'
import type { Node } from '../../core/review/queryFacts'
import type { Review, ReviewRequest } from '../../core/review/Review'

/** A simulation is far heavier for a node than a query, so it is not repeated on every block. */
const REPEAT_MS = 60_000
const RETRY_MS = 15_000

/** `failure` says why the code that reviews could not be loaded or run. */
export type ReviewState = { review?: Review; failure?: string; busy: boolean }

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
  private running = false
  private outdated = false

  constructor(
    private readonly node: Node,
    private readonly request: ReviewRequest,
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
    }
  }

  /** A run under way may have read the older state, so another follows it. */
  readonly refresh = () => {
    if (this.running) this.outdated = true
    else void this.run()
  }

  private async run(): Promise<void> {
    if (this.running) return
    this.running = true
    this.outdated = false
    clearTimeout(this.timer)
    this.publish({ ...this.state, busy: true })
    try {
      const { runReview } = await import('../../core/review/runReview')
      const onFirstLook = (review: Review) => this.state.review ?? this.publish({ review, busy: true })
      this.publish({ review: await runReview(this.node, this.request, onFirstLook), busy: false })
    } catch (error) {
      this.publish({ failure: errorMessage(error), busy: false })
    }
    this.running = false
    if (!watched.has(this)) return
    if (this.outdated) void this.run()
    else this.repeatLater()
  }

  private repeatLater(): void {
    const { review } = this.state
    const needsRetry = !review || review.unanswered
    if (!needsRetry && !review.simulation) return
    const repeat = () => (document.hidden ? this.repeatLater() : void this.run())
    this.timer = setTimeout(repeat, needsRetry ? RETRY_MS : REPEAT_MS)
  }

  private publish(state: ReviewState): void {
    this.state = state
    for (const listener of this.listeners) listener()
  }
}
