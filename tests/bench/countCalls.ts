import { setTimeout as sleep } from 'node:timers/promises'
import type { Page, Request } from 'playwright-core'

/** A page has loaded once it has asked nothing for this long, which is less than the time between two looks. */
const QUIET_MS = 2_500

/** Counts a page's JSON-RPC calls, however they are batched. */
export function countCalls(page: Page, rpcUrl: string) {
  const unanswered = new Set<Request>()
  let [count, lastAt, isNews] = [0, 0, false]
  page.on('request', (request) => {
    if (!request.url().startsWith(rpcUrl) || request.method() !== 'POST') return
    unanswered.add(request)
    count += [JSON.parse(request.postData())].flat().length
    lastAt = Date.now()
    isNews = true
  })
  page.on('requestfinished', (request) => unanswered.delete(request))
  page.on('requestfailed', (request) => unanswered.delete(request))

  function take() {
    const taken = count
    count = 0
    return taken
  }

  return {
    take,
    async untilQuiet(shown: Promise<unknown>, quietMs = QUIET_MS) {
      await shown
      while (Date.now() - lastAt < quietMs) await sleep(100)
      return take()
    },
    /** True if the page has asked anything since the last time. */
    async untilAnswered() {
      while (unanswered.size > 0) await sleep(10)
      const hasAsked = isNews
      isNews = false
      if (hasAsked) await sleep(30)
      return hasAsked
    },
    inAMinute: () => sleep(60_000).then(take),
  }
}
