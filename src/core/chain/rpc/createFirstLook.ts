import { withAnswersAhead } from './askAhead'
import type { Rpc } from './createRpc'
import { keyOfCall } from './watchedCalls'

/** Shorter than a block on most chains, and long enough for the parts of one page to load. */
const SHARED_MS = 3_000

/** An `Rpc` through which the parts of a page that is loading share their answers. A refresh must `forget` them. */
export function createFirstLook(node: Rpc): { rpc: Rpc; forget(): void } {
  const shared = new Map<string, Promise<unknown>>()

  function call(method: string, params: object): Promise<unknown> {
    const key = keyOfCall(method, params)
    const known = shared.get(key)
    if (known) return known
    const answer = withAnswersAhead(node).call(method, params)
    const drop = () => shared.get(key) === answer && shared.delete(key)
    shared.set(key, answer)
    // A rehearsal is pinned to the latest height, which must not be older than what the page has read since.
    answer.then(() => (method === 'status' ? drop() : setTimeout(drop, SHARED_MS)), drop)
    return answer
  }

  return { rpc: { ...node, call }, forget: () => shared.clear() }
}
