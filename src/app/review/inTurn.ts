let queue: Promise<unknown> = Promise.resolve()

/**
 * Runs the reviews of a list's rows one at a time, since each is heavy for a node. An aborted one rejects.
 */
export function inTurn<T>(signal: AbortSignal, review: () => Promise<T>): Promise<T> {
  const turn = queue.then(() => {
    signal.throwIfAborted()
    return review()
  })
  queue = turn.catch(() => undefined)
  return turn
}
