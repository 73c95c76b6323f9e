const PAUSE_MS = { first: 400, longest: 10_000 }
const GAP_MS = { first: 125, longest: 2_000 }
/**
 * Each answer shortens the gap a little, so a node that limited us once gets its full speed back in the end.
 */
const EASING = 0.99
const NO_GAP_BELOW_MS = 40

/** Paces the requests to one node. It holds nothing back until the node has said "too many". */
export function createThrottle() {
  let gapMs = 0
  let pauseMs = 0
  let nextAt = 0
  let limitedAt = 0

  return {
    /** How long until the next request may leave. */
    waitMs: () => Math.max(0, nextAt - Date.now()),

    sent() {
      nextAt = Date.now() + gapMs
    },

    answered() {
      pauseMs = 0
      gapMs = gapMs * EASING < NO_GAP_BELOW_MS ? 0 : gapMs * EASING
    },

    /**
     * Slows down after a rate limit. A browser can read `Retry-After` only if the node exposes it, so we also
     * add a pause of our own.
     */
    limited(sentAt: number, retryAfterMs: number) {
      // Slow down only once for requests that were in flight together.
      if (sentAt > limitedAt) {
        limitedAt = Date.now()
        gapMs = Math.min(gapMs * 1.5 || GAP_MS.first, GAP_MS.longest)
        pauseMs = Math.min(pauseMs * 2 || PAUSE_MS.first, PAUSE_MS.longest)
      }
      nextAt = Math.max(nextAt, Date.now() + Math.max(pauseMs, retryAfterMs))
    },
  }
}
