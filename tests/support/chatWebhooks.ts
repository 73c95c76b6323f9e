import { once } from 'node:events'
import { createServer } from 'node:http'
import { text } from 'node:stream/consumers'
import { onTestFinished } from 'vitest'

type Reply = [status: number, body?: string | object, headers?: object]
type Post = { text: string; content: string }

/** A loopback server until the test ends. `next` holds replies that come before those of `answer`. */
async function serve(path: string, answer: (post: Post, query: URLSearchParams, keep: () => void) => Reply) {
  const hook = {
    url: '',
    shown: [] as Post[],
    requests: [] as { at: number; url: string }[],
    next: [] as Reply[],
  }
  const server = createServer(async (request, response) => {
    const post = JSON.parse(await text(request))
    hook.requests.push({ at: Date.now(), url: request.url })
    const { searchParams } = new URL(request.url, hook.url)
    const [status, body, headers] =
      hook.next.shift() ?? answer(post, searchParams, () => hook.shown.push(post))
    response.writeHead(status, { ...headers }).end(typeof body === 'object' ? JSON.stringify(body) : body)
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => void server.close())
  return Object.assign(hook, { url: `http://127.0.0.1:${server.address().port}${path}` })
}

/**
 * After "Execute Webhook" in Discord's developer documentation: `content` has up to 2,000 characters, and
 * without `wait=true` a message that is not saved gives no error. This one does not save a message that has
 * the word `blocked`.
 */
export function startDiscord(blocked = 'no such word') {
  return serve('/api/webhooks/1/secret', (post, query, keep) => {
    if (post.content.length > 2000) return [400, { message: 'Invalid Form Body', code: 50035 }]
    const isSaved = !post.content.includes(blocked)
    if (isSaved) keep()
    if (query.get('wait') !== 'true') return [204]
    return isSaved ? [200, { id: '1', content: post.content }] : [400, { message: 'Blocked', code: 200000 }]
  })
}

/** From Discord's "Rate Limits". */
export const discordLimit = (seconds: number): Reply => [
  429,
  { message: 'You are being rate limited.', retry_after: seconds, global: false },
  { 'Retry-After': Math.ceil(seconds) },
]

/**
 * After Slack's pages on incoming webhooks and on rate limits: one message a second, and
 * answers in plain text.
 */
export function startSlack() {
  let last = 0
  return serve('/services/T1/B1/secret', (_post, _query, keep) => {
    if (Date.now() - last < 1000) return [429, 'rate_limited', { 'Retry-After': 1 }]
    last = Date.now()
    keep()
    return [200, 'ok']
  })
}
