import { expect, test } from 'vitest'
import { createWebhook, WebhookGone } from '../../src/cli/watch/webhook'
import { oneLine } from '../../src/core/cosmos/invisible'
import { discordLimit, startDiscord, startSlack } from '../support/chatWebhooks'

const FAMILY = '👨‍👩‍👧'

function posterTo(url: string) {
  const post = createWebhook(new URL(url))
  return (line: string) => post({ lines: [line] }, { lines: ['Plain notice'] })
}
const shown = (hook) => hook.shown.map(({ content }) => content.split('\n')[1])

test('a message that Discord drops is reported and replaced, and the next one goes out', async () => {
  const discord = await startDiscord('airdrop')
  const post = posterTo(`${discord.url}?thread_id=7`)
  expect(await post('An airdrop')).toMatch(/^The webhook at 127\.0\.0\.1:\d+ refused a message with HTTP 400/)
  expect(await post('Next')).toBeUndefined()
  expect(shown(discord)).toEqual(['Plain notice', 'Next'])
  expect(discord.requests[0].url).toBe('/api/webhooks/1/secret?thread_id=7&wait=true')
})

test('Slack gets one message a second, also from several DAOs at once', async () => {
  const slack = await startSlack()
  await Promise.all(['One', 'Two', 'Three'].map(posterTo(slack.url)))
  expect(shown(slack)).toEqual(['One', 'Two', 'Three'])
  expect(slack.requests.map(({ url }) => url)).toEqual(Array(3).fill('/services/T1/B1/secret'))
})

test('a short Retry-After is waited out', async () => {
  const discord = await startDiscord()
  discord.next.push(discordLimit(1.6))
  await posterTo(discord.url)('News')
  expect(shown(discord)).toEqual(['News'])
  expect(discord.requests[1].at - discord.requests[0].at).toBeGreaterThanOrEqual(1600)
})

test('during a long Retry-After nothing is sent, and nothing counts as told', async () => {
  const discord = await startDiscord()
  discord.next.push(discordLimit(3600))
  const post = posterTo(discord.url)
  for (const line of ['One', 'Two']) await expect(post(line)).rejects.toThrow('asked to be left alone until')
  expect(discord.requests).toHaveLength(1)
})

test.each([
  [404, { message: 'Unknown Webhook', code: 10015 }],
  [410, 'channel_is_archived'],
])('a webhook that answers %i is not asked again', async (status, body) => {
  const hook = await startSlack()
  hook.next.push([status, body])
  const post = posterTo(hook.url)
  for (const line of ['One', 'Two']) await expect(post(line)).rejects.toThrow(WebhookGone)
  expect(hook.requests).toHaveLength(1)
})

test.each([
  [500, 'rollup_error'],
  [403, 'action_prohibited'],
])('after %i a message is left to be tried again', async (status, body) => {
  const slack = await startSlack()
  slack.next.push([status, body], [status, body])
  await expect(posterTo(slack.url)('News')).rejects.toThrow(`answered with HTTP ${status}`)
})

test.each(['😀', FAMILY, '🇪🇸'])('a long message is not cut inside %s', async (emoji) => {
  const discord = await startDiscord()
  await posterTo(discord.url)(`x${emoji.repeat(1000)}`)
  expect(shown(discord)[0].replaceAll(emoji, '')).toBe('x…')
})

test('nor is a title', () => {
  expect(oneLine(FAMILY.repeat(3), 7)).toBe(`${FAMILY}…`)
})
