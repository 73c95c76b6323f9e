import { jsonAt } from '../../cosmos/json'
import { NodeError } from '../errors'
import { sleep } from '../sleep'
import { isBroadcast } from './createBatcher'
import { type ConnectionState, createConnection } from './createConnection'
import { bestEndpoint, createEndpoint, type Endpoint } from './createEndpoint'
import { HttpError } from './post'

export type { ConnectionState }

export type Rpc = {
  readonly chainId: string
  /**
   * Calls a CometBFT method. Throws a `QueryError` when a node refuses and a `NodeError` when none answers.
   * A broadcast gets one attempt, because its sender has to know whether an answer was lost.
   */
  call(method: string, params: object): Promise<unknown>
  connection(): ConnectionState
  subscribe(listener: () => void): () => void
  /** Hears of a contract's answer that was passed over as unusable, for a caller that must admit what it lacks. */
  onDoubt?(error: Error): void
}

const DEFAULT_TIMINGS = {
  /** The first attempt's deadline. Each later one gets half as much again, for nodes that are merely slow. */
  timeoutMs: 6_000,
  attempts: 12,
  /** No attempt starts later than this after the call. */
  giveUpMs: 60_000,
  backoffMs: 100,
  maxBackoffMs: 2_000,
  /** A node whose latest block is older than this lags. */
  maxBlockAgeMs: 120_000,
  /** How often, while on a lagging node, the others are asked whether they would do better. */
  probeMs: 15_000,
}
const MAX_RETRY_AFTER_MS = 10_000
const MAX_STALE_ANSWERS = 4

export type RpcOptions = { chainId: string; endpoints: string[] } & Partial<typeof DEFAULT_TIMINGS>

/** A client for one chain that outlasts slow, flaky, lagging and misconfigured nodes. Idle until it is called. */
export function createRpc({ chainId, endpoints: urls, ...overrides }: RpcOptions): Rpc {
  if (urls[0] === undefined) throw new Error(`The chain "${chainId}" has no RPC endpoint`)
  const timings = { ...DEFAULT_TIMINGS, ...overrides }
  const endpoints = urls.map((url) => createEndpoint(url, chainId, timings.maxBlockAgeMs))
  const connection = createConnection(urls[0])
  const inFlight = new Map<string, Promise<unknown>>()
  let confirmedHeight = 0
  let probedAt = 0

  const backoff = (attempt: number) =>
    Math.min(timings.backoffMs * 2 ** attempt, timings.maxBackoffMs) * (0.5 + Math.random() / 2)

  async function callWithRetries(method: string, params: object): Promise<unknown> {
    const giveUpAt = Date.now() + timings.giveUpMs
    const once = isBroadcast(method)
    for (let attempt = 0; ; attempt++) {
      const endpoint = bestEndpoint(endpoints)
      const timeoutMs = timings.timeoutMs * (1 + attempt / 2)
      const last = once || attempt + 1 >= timings.attempts
      const outranked = () => !last && endpoint.lag !== undefined && bestEndpoint(endpoints) !== endpoint
      try {
        const answer = await endpoint.call(method, params, timeoutMs)
        if (outranked()) continue
        reportAnswer(endpoint)
        return answer
      } catch (error) {
        if (!(error instanceof NodeError)) {
          if (outranked()) continue
          reportAnswer(endpoint)
          throw error
        }
        const hopeless = endpoints.every(({ wrongChain }) => wrongChain !== undefined)
        const givingUp = last || hopeless || Date.now() >= giveUpAt
        const status = givingUp && !once ? 'offline' : 'retrying'
        connection.set({ status, endpoint: endpoint.url, detail: error.message })
        if (givingUp) throw new NodeError(`${endpoint.url}: ${error.message}`, { cause: error })
        if (bestEndpoint(endpoints).failures > 0) await sleep(Math.max(backoff(attempt), askedToWait(error)))
      }
    }
  }

  function reportAnswer({ url, lag }: Endpoint) {
    connection.set(
      lag ? { status: 'lagging', endpoint: url, detail: lag } : { status: 'connected', endpoint: url },
    )
    if (!lag || Date.now() - probedAt < timings.probeMs) return
    probedAt = Date.now()
    // Each endpoint keeps what its probe shows, a failure included.
    void Promise.allSettled(endpoints.map((other) => other.call('status', {}, timings.timeoutMs)))
  }

  /** Behind one URL there may be several nodes, and the next may not have the block that the last one showed. */
  async function callAfterOwnWrites(method: string, params: object): Promise<unknown> {
    const wanted = method === 'abci_query' && !jsonAt(params, 'height') ? confirmedHeight : 0
    for (let stale = 0; ; stale++) {
      const answer = await callWithRetries(method, params)
      if (method === 'tx') confirmedHeight = Math.max(confirmedHeight, Number(jsonAt(answer, 'height')) || 0)
      const height = Number(jsonAt(answer, 'response', 'height'))
      if (!(height > 0 && height < wanted)) return answer
      if (stale === MAX_STALE_ANSWERS) {
        // A local chain that was restarted never gets there.
        confirmedHeight = 0
        return answer
      }
      await sleep(backoff(stale + 1))
    }
  }

  function call(method: string, params: object): Promise<unknown> {
    // A call made after a transaction must not join one that was made before it.
    const key = JSON.stringify([confirmedHeight, method, params])
    const answer = inFlight.get(key) ?? callAfterOwnWrites(method, params).finally(() => inFlight.delete(key))
    inFlight.set(key, answer)
    return answer
  }

  return { chainId, call, connection: connection.get, subscribe: connection.subscribe }
}

function askedToWait(error: NodeError): number {
  return error instanceof HttpError ? Math.min(error.retryAfterMs, MAX_RETRY_AFTER_MS) : 0
}
