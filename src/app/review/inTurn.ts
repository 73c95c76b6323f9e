let queue: Promise<unknown> = Promise.resolve()

/** Reviews are heavy for a node, so those of a list's rows take turns. One that nobody waits for any more rejects. */
export function inTurn<T>(signal: AbortSignal, review: () => Promise<T>): Promise<T> {
  const turn = queue.then(() => {
    signal.throwIfAborted()
    return review()
  })
  queue = turn.catch(() => undefined)
  return turn
}
