import { jsonAt } from '../../cosmos/json'
import { NodeError, QueryError } from '../errors'
import { createPoster } from './createPoster'
import { HttpError, post } from './post'

/** CometBFT's defaults: ten requests and 1,000,000 bytes in a body. */
const MAX_REQUESTS = 10
const MAX_BYTES = 900_000
/** Some gateways refuse batches in a way that looks like an outage, so a run of failures pauses them. */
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

export const isBroadcast = (method: string) => method.startsWith('broadcast_')

/** JSON-RPC to one URL, one attempt for each call. Calls made in the same turn share a request. */
export function createBatcher(url: string) {
  const postQueries = createPoster(url)
  let nextId = 1
  let queue: Request[] = []
  let failedBatches = 0
  let pausedUntil = 0

  function flush() {
    const batches = intoBatches(queue, Date.now() < pausedUntil ? 1 : MAX_REQUESTS)
    queue = []
    for (const batch of batches) {
      if (batch.length === 1) batch.forEach(sendAlone)
      else void sendBatch(batch)
    }
  }

  function sendAlone(request: Request) {
    const { method, body, timeoutMs } = request
    const answered = isBroadcast(method) ? post(url, body, timeoutMs) : postQueries(body, timeoutMs)
    answered.then((answer) => settle(request, answer), request.reject)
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
      if (++failedBatches >= FAILURES_BEFORE_PAUSE) pausedUntil = Date.now() + PAUSE_MS
      for (const request of batch) request.reject(error)
    }
  }

  function stopBatching(refused: Request[]) {
    pausedUntil = Infinity
    refused.forEach(sendAlone)
  }

  return (method: string, params: object, timeoutMs: number) =>
    new Promise<unknown>((resolve, reject) => {
      const id = nextId++
      const body = JSON.stringify({ jsonrpc: '2.0', id, method, params })
      const request = { id, method, body, timeoutMs, resolve, reject }
      // A search can be slow enough to hold up its batch, and a broadcast should not share a batch's fate.
      if (method === 'tx_search' || isBroadcast(method)) sendAlone(request)
      else if (queue.push(request) === 1) setTimeout(flush)
    })
}

function intoBatches(requests: Request[], maxRequests: number): Request[][] {
  const batches: Request[][] = []
  let bytes = 0
  for (const request of requests) {
    const last = batches.at(-1)
    bytes += request.body.length
    if (last && last.length < maxRequests && bytes <= MAX_BYTES) {
      last.push(request)
    } else {
      batches.push([request])
      bytes = request.body.length
    }
  }
  return batches
}

function refusesBatches(error: unknown): boolean {
  return error instanceof HttpError && [400, 403, 405, 413, 422, 501].includes(error.status)
}

function settle(request: Request, answer: unknown) {
  const result = jsonAt(answer, 'result')
  const error = jsonAt(answer, 'error')
  if (error) request.reject(toError(error))
  else if (result && jsonAt(answer, 'id') === request.id) request.resolve(result)
  else request.reject(new NodeError('The answer has no result for the request'))
}

function toError(error: unknown): Error {
  const code = Number(jsonAt(error, 'code'))
  const parts = [error, jsonAt(error, 'message'), jsonAt(error, 'data')]
  const log = parts
    .filter((part) => typeof part === 'string' && part !== '' && part !== 'Internal error')
    .join(': ')
  // Gateways report their own troubles in the same envelope, but with other codes or these words.
  const fromNode = code >= -32603 && code <= -32600 && log !== ''
  const passing = /timed? ?out|deadline|too many|rate.?limit|mempool is full|catching up/i.test(log)
  return fromNode && !passing ? new QueryError(code, log) : new NodeError(log || `Error ${code}`)
}
