import type { Rpc } from './createRpc'

/** Shorter than a block on most chains, and long enough for the parts of one page to load. */
const SHARED_MS = 3_000

type SharingRpc = Rpc & { forget(): void }

const byNode = new WeakMap<Rpc, SharingRpc>()

/**
 * Wraps a node so that identical calls share one answer for a few seconds. Call `forget` when the chain
 * changes.
 */
export function sharingAnswers(node: Rpc): SharingRpc {
  const shared = new Map<string, Promise<unknown>>()

  function call(method: string, params: object): Promise<unknown> {
    const key = JSON.stringify([method, params])
    const known = shared.get(key)
    if (known) return known
    const answer = node.call(method, params)
    const drop = () => shared.get(key) === answer && shared.delete(key)
    shared.set(key, answer)
    // `status` is not kept: a rehearsal forks at its height, which must not be older than the page's other
    // data.
    answer.then(() => (method === 'status' ? drop() : setTimeout(drop, SHARED_MS)), drop)
    return answer
  }

  const rpc = byNode.get(node) ?? { ...node, call, forget: () => shared.clear() }
  byNode.set(node, rpc)
  return rpc
}
