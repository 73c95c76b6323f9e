import { sleep } from '../sleep'
import type { Rpc } from './createRpc'

/** Long enough for a slow device to get to its question, and about the time between two blocks. */
const KEPT_MS = 5_000

const keptByNode = new WeakMap<Rpc, Map<string, Promise<unknown>>>()

const keyOf = (method: string, params: object) => JSON.stringify([method, params])

/** An `Rpc` for guesses at what a page is about to ask. Its answers are kept for `withAnswersAhead`. */
export function askingAhead(rpc: Rpc): Rpc {
  const kept = keptByNode.get(rpc) ?? new Map<string, Promise<unknown>>()
  keptByNode.set(rpc, kept)
  return {
    ...rpc,
    call(method, params) {
      const key = keyOf(method, params)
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

/** Lets the guesses that follow from an answer leave first, so that they travel while the page draws it. */
async function afterNextBatch(answer: unknown): Promise<unknown> {
  // In the first turn they join a batch, and in the second it is sent.
  await sleep(0)
  await sleep(0)
  return answer
}

/** An `Rpc` that takes a kept answer, once, in place of asking. Only for a first look: a refresh must ask. */
export function withAnswersAhead(rpc: Rpc): Rpc {
  const kept = keptByNode.get(rpc)
  if (!kept) return rpc
  return {
    ...rpc,
    call(method, params) {
      const key = keyOf(method, params)
      const answer = kept.get(key)
      kept.delete(key)
      return answer ?? rpc.call(method, params)
    },
  }
}
