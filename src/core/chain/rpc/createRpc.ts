import { NodeError } from '../errors'
import { sleep } from '../sleep'
import { isBroadcast, isEmptySearch, isHistory, isSearch, abilityFor, type Reply } from './abilities'
import { parseStatus } from './answers'
import { type ConnectionState, createConnection } from './createConnection'
import { bestEndpoint, createEndpoint, type Endpoint } from './createEndpoint'
import { createHighWater, stateHeight } from './createHighWater'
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
  /** Called when a contract's answer is ignored as unusable, so that the caller can report a gap. */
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
  /** How often, while the current node lags, the other nodes are checked for a better one. */
  probeMs: 15_000,
  /** How soon the nodes are asked again for something that all of them lacked. */
  askAgainMs: 30_000,
}
const MAX_RETRY_AFTER_MS = 10_000
const MAX_STALE_ANSWERS = 4
const HISTORY_ATTEMPTS = 4

type Answered = { endpoint: Endpoint; reply: Reply }

export type RpcOptions = { chainId: string; endpoints: string[] } & Partial<typeof DEFAULT_TIMINGS>

/**
 * A client for one chain that outlasts slow, flaky, lagging and misconfigured nodes. Idle until it is called.
 */
export function createRpc({ chainId, endpoints: urls, ...overrides }: RpcOptions): Rpc {
  if (urls[0] === undefined) throw new Error(`The chain "${chainId}" has no RPC endpoint`)
  const timings = { ...DEFAULT_TIMINGS, ...overrides }
  const endpoints = urls.map((url) => createEndpoint(url, chainId, timings.maxBlockAgeMs))
  const connection = createConnection(urls[0])
  const highWater = createHighWater()
  const inFlight = new Map<string, Promise<unknown>>()
  let probedAt = 0

  const backoff = (attempt: number) =>
    Math.min(timings.backoffMs * 2 ** attempt, timings.maxBackoffMs) * (0.5 + Math.random() / 2)

  /**
   * The first reply from among `candidates`. An `aside` gets few attempts, and leaves the
   * connection state alone.
   */
  async function askAny(candidates: Endpoint[], method: string, params: object, aside: boolean) {
    const giveUpAt = Date.now() + timings.giveUpMs
    const once = isBroadcast(method)
    const attempts = once ? 1 : aside ? Math.min(HISTORY_ATTEMPTS, timings.attempts) : timings.attempts
    let untried = candidates
    for (let attempt = 0; ; attempt++) {
      const endpoint = bestEndpoint(aside && untried.length > 0 ? untried : candidates)
      untried = untried.filter((other) => other !== endpoint)
      const last = attempt + 1 >= attempts
      // A search that times out is not tried on that node again, so it has longer from the start.
      const timeoutMs = timings.timeoutMs * (isSearch(method) ? 2 : 1 + attempt / 2)
      const reply = await endpoint.call(method, params, timeoutMs).then(
        (result): Reply => ({ result }),
        (error: Error): Reply => ({ error }),
      )
      if (!('error' in reply && reply.error instanceof NodeError)) {
        const outranked = endpoint.lag !== undefined && bestEndpoint(candidates) !== endpoint
        if (outranked && !last && !aside) continue
        return { endpoint, reply }
      }
      const { error } = reply
      const hopeless = candidates.every(({ wrongChain }) => wrongChain !== undefined)
      const givingUp = last || hopeless || Date.now() >= giveUpAt
      const status = givingUp && !once ? 'offline' : 'retrying'
      if (!aside) connection.set({ status, endpoint: endpoint.url, detail: error.message })
      if (givingUp) throw new NodeError(`${endpoint.url}: ${error.message}`, { cause: error })
      if (aside ? untried.length === 0 : bestEndpoint(candidates).failures > 0)
        await sleep(Math.max(backoff(attempt), askedToWait(error)))
    }
  }

  /**
   * Passes over the nodes that lack what the call needs. Where all do, the reply is one of their refusals.
   */
  async function askAble(method: string, params: object): Promise<Answered> {
    const required = abilityFor(method, params)
    if (!required) return askAny(endpoints, method, params, false)
    let left = endpoints
    let fallback: Answered | undefined
    const allLack = endpoints.every(({ lacks }) => lacks.recall(required))
    for (const endpoint of endpoints) {
      const reply = endpoint.lacks.recall(required, allLack ? timings.askAgainMs : undefined)
      if (!reply) continue
      fallback = { endpoint, reply }
      left = left.filter((other) => other !== endpoint)
    }
    for (;;) {
      if (fallback && left.length === 0) return fallback
      const asking = askAny(left, method, params, isHistory(method) || fallback !== undefined)
      // If another node does not answer, keep the first node's reply and report no outage.
      const answered = await asking.catch((error: unknown) => fallback ?? Promise.reject(error))
      if (answered === fallback) return answered
      const { endpoint, reply } = answered
      const isEmpty = isEmptySearch(method, reply)
      const isRefusedSearch = isSearch(method) && 'error' in reply
      if (!endpoint.lacks.learn(required, reply) && !isEmpty && !isRefusedSearch) return answered
      if (!fallback || isEmpty || !isEmptySearch(method, fallback.reply)) fallback = answered
      left = left.filter((other) => other !== endpoint)
    }
  }

  /**
   * Retries answers that are older than the newest height seen. After a failover, or behind a load balancer,
   * the next node may lack the block that the last one showed.
   */
  async function askForward(method: string, params: object): Promise<Answered> {
    const wanted = highWater.height()
    for (let stale = 0; ; stale++) {
      const answered = await askAble(method, params)
      const { endpoint, reply } = answered
      const height = 'result' in reply ? stateHeight(method, params, reply.result) : undefined
      if (height === undefined) return answered
      if (height >= Math.min(wanted, highWater.height())) {
        endpoint.setback = undefined
        return answered
      }
      const wasSaid = connection.get().status === 'lagging' && connection.get().endpoint === endpoint.url
      endpoint.setback = `The node is at block ${height}, but block ${wanted} was shown before. What you see may have gone back.`
      if (wasSaid || stale === MAX_STALE_ANSWERS) return answered
      if (bestEndpoint(endpoints) === endpoint) await sleep(backoff(stale + 1))
    }
  }

  async function ask(method: string, params: object): Promise<unknown> {
    const { endpoint, reply } = await askForward(method, params)
    if (!isHistory(method) && (!abilityFor(method, params) || endpoint === bestEndpoint(endpoints)))
      report(endpoint)
    if ('error' in reply) throw reply.error
    highWater.note(method, params, reply.result)
    return reply.result
  }

  function report({ url, lag, setback }: Endpoint) {
    const detail = setback ?? lag
    connection.set(
      detail ? { status: 'lagging', endpoint: url, detail } : { status: 'connected', endpoint: url },
    )
    if (!detail || Date.now() - probedAt < timings.probeMs) return
    probedAt = Date.now()
    // Each endpoint records its own probe's result or failure, so nothing is awaited here.
    void Promise.allSettled(endpoints.map(probe))
  }

  async function probe(endpoint: Endpoint) {
    const { height } = parseStatus(await endpoint.call('status', {}, timings.timeoutMs))
    if (height >= highWater.height()) Object.assign(endpoint, { setback: undefined, failures: 0 })
  }

  function call(method: string, params: object): Promise<unknown> {
    // A call made after a transaction must not join one that was made before it.
    const key = JSON.stringify([highWater.written(), method, params])
    const answer = inFlight.get(key) ?? ask(method, params).finally(() => inFlight.delete(key))
    inFlight.set(key, answer)
    return answer
  }

  return { chainId, call, connection: connection.get, subscribe: connection.subscribe }
}

function askedToWait(error: Error): number {
  return error instanceof HttpError ? Math.min(error.retryAfterMs, MAX_RETRY_AFTER_MS) : 0
}
