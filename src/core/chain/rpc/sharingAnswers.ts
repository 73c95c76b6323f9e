import type { Rpc } from './createRpc'

/** Shorter than a block on most chains, and long enough for the parts of one page to load. */
const SHARED_MS = 3_000

type SharingRpc = Rpc & { forget(): void }

const byNode = new WeakMap<Rpc, SharingRpc>()

/** The same node, asked each question once while a page loads. After a change of the chain, `forget` the answers. */
export function sharingAnswers(node: Rpc): SharingRpc {
  const shared = new Map<string, Promise<unknown>>()

  function call(method: string, params: object): Promise<unknown> {
    const key = JSON.stringify([method, params])
    const known = shared.get(key)
    if (known) return known
    const answer = node.call(method, params)
    const drop = () => shared.get(key) === answer && shared.delete(key)
    shared.set(key, answer)
    // A rehearsal is pinned to the latest height, which must not be older than what the page has read since.
    answer.then(() => (method === 'status' ? drop() : setTimeout(drop, SHARED_MS)), drop)
    return answer
  }

  const rpc = byNode.get(node) ?? { ...node, call, forget: () => shared.clear() }
  byNode.set(node, rpc)
  return rpc
}
