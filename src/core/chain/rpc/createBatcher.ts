import { jsonAt } from '../../cosmos/json'
import { NodeError, QueryError } from '../errors'
import { isBroadcast, isHistory } from './abilities'
import { createPoster } from './createPoster'
import { createThrottle } from './createThrottle'
import { HttpError, isRateLimit, post, TimeoutError } from './post'

/** CometBFT's defaults: ten requests and 1,000,000 bytes in a body. */
const MAX_REQUESTS = 10
const MAX_BYTES = 900_000
/** As many requests as a browser opens to one host. Calls that have to wait go into the next batches. */
const MAX_IN_FLIGHT = 6
/** Some gateways refuse batches in a way that looks like an outage, so repeated failures pause batching. */
const FAILURES_BEFORE_PAUSE = 4
const PAUSE_MS = 60_000

type Request = {
  id: number
  method: string
  body: string
  timeoutMs: number
  resolve: (result: unknown) => void
  reject: (error: unknown) => void
}

/**
 * These calls are never batched: a search can be slow or forbidden, and a broadcast must not fail with a
 * batch.
 */
const travelsAlone = ({ method }: Request) => isHistory(method) || isBroadcast(method)

/** JSON-RPC to one URL, one attempt for each call. Calls made in the same turn share a request. */
export function createBatcher(url: string) {
  const postQueries = createPoster(url)
  const throttle = createThrottle()
  let nextId = 1
  let queue: Request[] = []
  let inFlight = 0
  let timer: ReturnType<typeof setTimeout> | undefined
  let failedBatches = 0
  let pausedUntil = 0

  function flushSoon() {
    const waitMs = throttle.waitMs()
    // Fail the calls that would time out during the wait, so that they can try another node.
    drop((request) => request.timeoutMs < waitMs, new HttpError(429, waitMs))
    if (queue.length > 0) timer ??= setTimeout(flush, waitMs)
  }

  function flush() {
    timer = undefined
    while (queue.length > 0 && inFlight < MAX_IN_FLIGHT) {
      if (throttle.waitMs() > 0) return flushSoon()
      const batch = nextBatch(queue, Date.now() < pausedUntil ? 1 : MAX_REQUESTS)
      queue = queue.filter((request) => !batch.includes(request))
      void send(batch)
    }
  }

  function drop(isDropped: (request: Request) => boolean, error: unknown) {
    for (const request of queue.filter(isDropped)) request.reject(error)
    queue = queue.filter((request) => !isDropped(request))
  }

  async function send(batch: Request[]) {
    const sentAt = Date.now()
    inFlight++
    throttle.sent()
    try {
      await (batch.length > 1 ? sendBatch(batch) : Promise.all(batch.map(sendAlone)))
      throttle.answered()
    } catch (error) {
      if (isRateLimit(error)) throttle.limited(sentAt, error.retryAfterMs)
      for (const request of batch) request.reject(error)
      // Fail the queued calls too. Otherwise each would wait out its own timeout, six at a time.
      if (error instanceof TimeoutError && !batch.some(travelsAlone)) drop(() => true, error)
    }
    inFlight--
    flushSoon()
  }

  async function sendAlone(request: Request) {
    const { method, body, timeoutMs } = request
    settle(request, await (isBroadcast(method) ? post(url, body, timeoutMs) : postQueries(body, timeoutMs)))
  }

  async function sendBatch(batch: Request[]) {
    try {
      const body = `[${batch.map((request) => request.body).join(',')}]`
      const answers = await postQueries(body, Math.max(...batch.map((request) => request.timeoutMs)))
      const ownAnswers = batch.map(({ id }) =>
        Array.isArray(answers) ? answers.find((answer) => jsonAt(answer, 'id') === id) : undefined,
      )
      if (!ownAnswers.some(Boolean)) return stopBatching(batch)
      failedBatches = 0
      batch.forEach((request, index) => settle(request, ownAnswers[index]))
    } catch (error) {
      if (refusesBatches(error)) return stopBatching(batch)
      // A rate limit does not pause batching, since single calls would mean even more requests.
      if (!isRateLimit(error) && ++failedBatches >= FAILURES_BEFORE_PAUSE) pausedUntil = Date.now() + PAUSE_MS
      throw error
    }
  }

  function stopBatching(refused: Request[]) {
    pausedUntil = Infinity
    queue.unshift(...refused)
  }

  return (method: string, params: object, timeoutMs: number) =>
    new Promise<unknown>((resolve, reject) => {
      const id = nextId++
      const body = JSON.stringify({ jsonrpc: '2.0', id, method, params })
      const request = { id, method, body, timeoutMs, resolve, reject }
      if (isBroadcast(method)) queue.unshift(request)
      else queue.push(request)
      if (timer === undefined || throttle.waitMs() > timeoutMs) flushSoon()
    })
}

function nextBatch(queue: Request[], maxRequests: number): Request[] {
  const batch: Request[] = []
  let bytes = 0
  for (const request of queue) {
    if (travelsAlone(request)) {
      if (batch.length === 0) return [request]
      continue
    }
    bytes += request.body.length
    if (batch.length === maxRequests || (batch.length > 0 && bytes > MAX_BYTES)) break
    batch.push(request)
  }
  return batch
}

function refusesBatches(error: unknown): boolean {
  return error instanceof HttpError && [400, 403, 405, 413, 422, 501].includes(error.status)
}

function settle(request: Request, answer: unknown) {
  const result = jsonAt(answer, 'result')
  const error = jsonAt(answer, 'error')
  if (error) request.reject(toError(request.method, error))
  else if (result && jsonAt(answer, 'id') === request.id) request.resolve(result)
  else request.reject(new NodeError('The answer has no result for the request'))
}

function toError(method: string, error: unknown): Error {
  const code = Number(jsonAt(error, 'code'))
  const parts = [error, jsonAt(error, 'message'), jsonAt(error, 'data')]
  const log = parts
    .filter((part) => typeof part === 'string' && part !== '' && part !== 'Internal error')
    .join(': ')
  // Gateways report their own troubles in the same envelope, but with other codes or these words.
  const fromNode = code >= -32603 && code <= -32600 && log !== ''
  const passing = /timed? ?out|deadline|too many|rate.?limit|mempool is full|catching up/i.test(log)
  // The chain refuses a query inside a result. An error in its place means that the query never got there.
  const unasked = method === 'abci_query' && (code === -32603 || code === -32601)
  return fromNode && !passing && !unasked ? new QueryError(code, log) : new NodeError(log || `Error ${code}`)
}
