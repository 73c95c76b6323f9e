import { sleep } from '../sleep'
import type { Rpc } from './createRpc'
import { keyOfCall } from './watchedCalls'

/** Long enough for a slow device to get to its question, and about the time between two blocks. */
const KEPT_MS = 5_000

const keptByNode = new WeakMap<Rpc, Map<string, Promise<unknown>>>()

/** An `Rpc` for guesses at what a page is about to ask. Its answers are kept for `withAnswersAhead`. */
export function askingAhead(rpc: Rpc): Rpc {
  const kept = keptByNode.get(rpc) ?? new Map<string, Promise<unknown>>()
  keptByNode.set(rpc, kept)
  const afterNextBatch = createHold()
  return {
    ...rpc,
    call(method, params) {
      const key = keyOfCall(method, params)
      const known = kept.get(key)
      if (known) return known
      const answer = rpc.call(method, params)
      const forPage = answer.then(afterNextBatch)
      const drop = () => kept.get(key) === forPage && kept.delete(key)
      kept.set(key, forPage)
      forPage.then(() => setTimeout(drop, KEPT_MS), drop)
      return answer
    },
  }
}

/**
 * Holds answers back until the guesses that follow from them have left, so that those travel while the page draws.
 * Answers that came together are released in one turn, because the page draws once for each turn.
 */
function createHold(): (answer: unknown) => Promise<unknown> {
  let turn: Promise<void> | undefined
  const nextTurn = () => (turn ??= sleep(0).then(() => (turn = undefined)))
  return async (answer) => {
    // In the first turn the guesses join a batch, and in the second it is sent.
    await nextTurn()
    await nextTurn()
    return answer
  }
}

/** An `Rpc` that takes a kept answer, once, in place of asking. Only for a first look: a refresh must ask. */
export function withAnswersAhead(rpc: Rpc): Rpc {
  const kept = keptByNode.get(rpc)
  if (!kept) return rpc
  return {
    ...rpc,
    call(method, params) {
      const key = keyOfCall(method, params)
      const answer = kept.get(key)
      kept.delete(key)
      return answer ?? rpc.call(method, params)
    },
  }
}
