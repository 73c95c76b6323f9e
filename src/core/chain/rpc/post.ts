import { errorMessage } from '../../cosmos/errorMessage'
import { NodeError } from '../errors'

/** An HTTP answer that is not a success. */
export class HttpError extends NodeError {
  constructor(
    readonly status: number,
    readonly retryAfterMs: number,
  ) {
    super(status === 429 ? 'Too many requests (HTTP 429)' : `HTTP ${status}`)
  }
}

export function isRateLimit(error: unknown): error is HttpError {
  return error instanceof HttpError && error.status === 429
}

export class TimeoutError extends NodeError {}

/** One HTTP exchange. The deadline covers the body too, since a node can stall after its headers. */
export async function post(
  url: string,
  body: string,
  timeoutMs: number,
  type = 'application/json',
): Promise<unknown> {
  const signal = AbortSignal.timeout(Math.ceil(timeoutMs))
  try {
    const response = await fetch(url, { method: 'POST', headers: { 'Content-Type': type }, body, signal })
    const answer = await response.text()
    if (!response.ok)
      throw new HttpError(response.status, toWaitMs(response.headers.get('Retry-After') ?? ''))
    // The envelope holds its large numbers as strings, so the native parser is exact here.
    return JSON.parse(answer)
  } catch (error) {
    if (error instanceof HttpError) throw error
    if (signal.aborted) throw new TimeoutError(`No answer within ${Math.round(timeoutMs / 100) / 10} s`)
    if (error instanceof SyntaxError) throw new NodeError('The answer is not JSON')
    throw new NodeError(`The connection failed (${errorMessage(error)})`, { cause: error })
  }
}

/** `Retry-After` is a number of seconds, or a date. */
export function toWaitMs(header: string): number {
  const waitMs = /^[\d.]+$/.test(header) ? 1000 * Number(header) : Date.parse(header) - Date.now()
  return waitMs > 0 ? waitMs : 0
}
