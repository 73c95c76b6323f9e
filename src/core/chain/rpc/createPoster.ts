import { jsonAt } from '../../cosmos/json'
import { isRateLimit, post, TimeoutError } from './post'

/**
 * Posts requests that are safe to repeat. CometBFT ignores the content type, and a browser sends plain text
 * without the preflight that costs a round trip every five seconds. A gateway may insist on JSON, and can say
 * so in many ways: if it fails before its first answer, that request and all later ones go as JSON.
 */
export function createPoster(url: string) {
  let takesText: boolean | undefined

  return async (body: string, timeoutMs: number): Promise<unknown> => {
    if (takesText) return post(url, body, timeoutMs, 'text/plain')
    if (takesText === undefined) {
      const answer = await post(url, body, timeoutMs, 'text/plain').catch(throwIfBusy)
      takesText = wasRead(answer)
      if (takesText) return answer
    }
    return post(url, body, timeoutMs)
  }
}

function throwIfBusy(error: unknown): void {
  if (error instanceof TimeoutError || isRateLimit(error)) throw error
}

/** Whether the node parsed the request: only then can its answer repeat our ids, which count from 1. */
function wasRead(answer: unknown): boolean {
  return [answer].flat().some((one) => Number(jsonAt(one, 'id')) > 0)
}
