import { NodeError, WrongChainError } from '../errors'
import { asForbidden, asUnsearchable, createLacks, isHistory, isSearch } from './abilities'
import { parseStatus } from './answers'
import { createBatcher } from './createBatcher'

/** One node, and what we have learnt about it. */
export type Endpoint = {
  readonly url: string
  /** How many calls in a row got no answer. */
  failures: number
  lastFailureAt: number
  latestBlockTime: number
  /** Why the node counts as behind the chain. */
  lag?: string
  /** Set while this node answers from an older state than one that we have already seen. */
  setback?: string
  readonly lacks: ReturnType<typeof createLacks>
  /** The chain that the node serves, where that is not ours. */
  wrongChain?: string
  /** Makes one attempt. The answer is given only once the node has shown that it serves our chain. */
  call(method: string, params: object, timeoutMs: number): Promise<unknown>
}

export function createEndpoint(url: string, chainId: string, maxBlockAgeMs: number): Endpoint {
  const send = createBatcher(url)
  let verified = false
  let failsQueries = false
  let statusInFlight: Promise<unknown> | undefined

  function status(timeoutMs: number): Promise<unknown> {
    statusInFlight ??= send('status', {}, timeoutMs)
      .then(inspect, (error: Error) => Promise.reject(asNodeError(error)))
      .finally(() => (statusInFlight = undefined))
    return statusInFlight
  }

  function inspect(answer: unknown): unknown {
    const node = parseStatus(answer)
    verified = node.chainId === chainId
    endpoint.wrongChain = verified ? undefined : node.chainId
    if (!verified) throw new WrongChainError(`It serves the chain "${node.chainId}", not "${chainId}"`)
    endpoint.latestBlockTime = node.time
    endpoint.lag = describeLag(node, maxBlockAgeMs)
    return answer
  }

  async function verifiedCall(method: string, params: object, timeoutMs: number): Promise<unknown> {
    if (method === 'status') return status(timeoutMs)
    const asked = () =>
      send(method, params, timeoutMs).catch((error: unknown) =>
        Promise.reject(
          (isHistory(method) && asForbidden(error)) || (isSearch(method) && asUnsearchable(error)) || error,
        ),
      )
    if (verified) return asked()
    // Check the chain id alongside the call to save a round trip, and hold the answer until the check passes.
    const [check, answer] = await Promise.allSettled([status(timeoutMs), asked()])
    if (check.status === 'rejected') throw check.reason
    if (answer.status === 'rejected') throw answer.reason
    return answer.value
  }

  const endpoint: Endpoint = {
    url,
    failures: 0,
    lastFailureAt: 0,
    latestBlockTime: 0,
    lacks: createLacks(),
    async call(method, params, timeoutMs) {
      if (isHistory(method)) return verifiedCall(method, params, timeoutMs)
      const failuresBefore = endpoint.failures
      try {
        const answer = await verifiedCall(method, params, timeoutMs)
        // A node whose queries all fail may still answer `status`, which then does not reset its failures.
        if (method !== 'status' || !failsQueries) endpoint.failures = 0
        if (method === 'abci_query') failsQueries = false
        return answer
      } catch (error) {
        if (method === 'abci_query') failsQueries = error instanceof NodeError
        // Calls that fail together count once.
        endpoint.failures = error instanceof NodeError ? failuresBefore + 1 : 0
        if (error instanceof NodeError) endpoint.lastFailureAt = Date.now()
        throw error
      }
    },
  }
  return endpoint
}

/**
 * A refused `status` check is the node's fault, and must not look like a refusal of the call that it came
 * with.
 */
function asNodeError(error: Error): NodeError {
  return error instanceof NodeError ? error : new NodeError(error.message, { cause: error })
}

function describeLag(node: ReturnType<typeof parseStatus>, maxBlockAgeMs: number): string | undefined {
  if (node.catchingUp) return 'The node is still catching up with the chain'
  if (Date.now() - node.time <= maxBlockAgeMs) return undefined
  return `The node's latest block, ${node.height}, is from ${new Date(node.time).toISOString()}`
}

/** Answering nodes before silent ones, current before lagging, and otherwise the configured order. */
export function bestEndpoint(endpoints: Endpoint[]): Endpoint {
  return endpoints.reduce((best, other) => (compare(other, best) < 0 ? other : best))
}

function compare(a: Endpoint, b: Endpoint): number {
  const fresher = a.lag && b.lag ? b.latestBlockTime - a.latestBlockTime : 0
  // Of two failing nodes, prefer the one that failed longer ago, so that they take turns.
  const rested = a.failures > 0 ? a.lastFailureAt - b.lastFailureAt : 0
  return penalty(a) - penalty(b) || rested || fresher
}

/** A lower penalty is better. Lag counts for more than one lost request, and less than two. */
function penalty(endpoint: Endpoint): number {
  if (endpoint.wrongChain !== undefined) return 100
  return 2 * Math.min(endpoint.failures, 3) + (endpoint.lag || endpoint.setback ? 3 : 0)
}
