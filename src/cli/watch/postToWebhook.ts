const TIMEOUT_MS = 15_000
/** Discord takes 2,000 characters. */
const LONGEST = 1_900

/** `lines` may hold anything that a chain can. `link` is the user's own. */
export type Message = { lines: string[]; link?: string }

/** Slack reads `text`, and Discord `content`. A stranger's words go in a code block, and can mention nobody. */
function webhookBody({ lines, link }: Message) {
  const block = `\`\`\`\n${lines
    .join('\n')
    .replaceAll('`', 'ˋ')
    .slice(0, LONGEST - (link?.length ?? 0))}\n\`\`\``
  const forSlack = block.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;')
  return {
    text: link ? `${forSlack}\n<${link}>` : forSlack,
    parse: 'none',
    unfurl_links: false,
    content: link ? `${block}\n<${link}>` : block,
    allowed_mentions: { parse: [] },
  }
}

/** The address is a secret, so errors name only its host. */
export async function postToWebhook(url: URL, message: Message): Promise<void> {
  const response = await fetch(url, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify(webhookBody(message)),
    redirect: 'manual',
    signal: AbortSignal.timeout(TIMEOUT_MS),
  }).catch((cause: unknown) => {
    throw new Error(`The webhook at ${url.host} did not answer.`, { cause })
  })
  await response.body?.cancel()
  if (!response.ok) throw new Error(`The webhook at ${url.host} answered with HTTP ${response.status}.`)
}
