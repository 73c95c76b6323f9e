import { toWaitMs } from '../../core/chain/rpc/post'
import { sleep } from '../../core/chain/sleep'
import { shortened } from '../../core/cosmos/invisible'

const TIMEOUT_MS = 15_000
/** Discord takes 2,000 characters. */
const LONGEST = 1_900
/** Slack takes one message a second. */
const PAUSE_MS = 1_000
/** A longer `Retry-After` is waited out between looks. */
const LONGEST_WAIT_MS = 60_000
const ATTEMPTS = 3

/** Statuses that may be about the message, as when a chat's filter blocks a word in it. */
const REFUSED = [400, 403, 413, 422]
/** The webhook was deleted, or its channel archived. Discord restricts a sender that keeps trying. */
const GONE = [401, 404, 410]

/** `lines` may hold anything that a chain can. `link` is the user's own. */
type Message = { lines: string[]; link?: string }

/** Thrown if the webhook no longer exists, so that no later message can get through either. */
export class WebhookGone extends Error {}

/**
 * Gives a function that posts messages in turn, at the pace that the chat allows. It throws where the message
 * should be tried again. For one that the chat will never take, it posts `instead` and gives the reason.
 */
export function createWebhook(given: URL) {
  const url = new URL(given)
  // Without this, Discord answers before it has stored the message, and does not report one that it drops.
  if (/^\/api\/(v\d+\/)?webhooks\//.test(url.pathname)) url.searchParams.set('wait', 'true')
  // The address is a secret, so errors name only its host.
  const name = `The webhook at ${url.host}`
  let notBefore = 0
  let gone: WebhookGone | undefined
  let queue: Promise<unknown> = Promise.resolve()

  async function send(message: Message): Promise<number> {
    for (let attempt = 1; ; attempt++) {
      if (gone) throw gone
      if (notBefore - Date.now() > LONGEST_WAIT_MS)
        throw new Error(`${name} asked to be left alone until ${new Date(notBefore).toUTCString()}.`)
      while (Date.now() < notBefore) await sleep(notBefore - Date.now())
      const response = await fetch(url, {
        method: 'POST',
        headers: { 'content-type': 'application/json' },
        body: JSON.stringify(webhookBody(message)),
        redirect: 'manual',
        signal: AbortSignal.timeout(TIMEOUT_MS),
      }).catch((cause: unknown) => {
        notBefore = Date.now() + PAUSE_MS
        throw new Error(`${name} did not answer.`, { cause })
      })
      const { status, headers } = response
      notBefore = Date.now() + Math.max(PAUSE_MS, toWaitMs(headers.get('Retry-After') ?? ''))
      await response.body?.cancel()
      if (GONE.includes(status)) gone = new WebhookGone(`${name} is gone: it answered with HTTP ${status}.`)
      else if (status !== 429 || attempt === ATTEMPTS) return status
    }
  }

  async function post(message: Message, instead: Message): Promise<string | undefined> {
    const first = await send(message)
    if (first < 300) return undefined
    const last = REFUSED.includes(first) ? await send(instead) : first
    // A 403 even for the fallback text means that the sender is blocked, which may be lifted,
    // so throw and try again.
    if (last >= 300 && (last === 403 || !REFUSED.includes(last)))
      throw new Error(`${name} answered with HTTP ${last}.`)
    return `${name} refused a message with HTTP ${first}. It is not sent again.`
  }

  return (message: Message, instead: Message): Promise<string | undefined> => {
    const result = queue.then(() => post(message, instead))
    queue = result.catch(() => undefined)
    return result
  }
}

/**
 * Slack reads `text`, and Discord `content`. A stranger's words go in a code block, and can mention nobody.
 */
function webhookBody({ lines, link }: Message) {
  const text = shortened(lines.join('\n').replaceAll('`', 'ˋ'), LONGEST - (link?.length ?? 0))
  const block = `\`\`\`\n${text}\n\`\`\``
  const forSlack = block.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;')
  return {
    text: link ? `${forSlack}\n<${link}>` : forSlack,
    parse: 'none',
    unfurl_links: false,
    content: link ? `${block}\n<${link}>` : block,
    allowed_mentions: { parse: [] },
  }
}
