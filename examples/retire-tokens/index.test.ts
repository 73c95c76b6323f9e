// @vitest-environment happy-dom
import { checkConformance, messagesOf, startTestChain } from 'cw-docket/testing'
import { expect, onTestFinished, test } from 'vitest'
import plugin from './index'

const timeout = 180_000

test('its card hides nothing', { timeout }, async () => {
  expect(await checkConformance(plugin)).toEqual([])
})

test('a DAO can execute it', { timeout }, async () => {
  const chain = await startTestChain()
  onTestFinished(chain.stop)
  const supply = async () =>
    BigInt((await chain.query<{ total_supply: string }>(chain.token, { token_info: {} })).total_supply)

  const before = await supply()
  await chain.runProposal(await messagesOf(plugin, 'retireTokens', { contract: chain.token, amount: '5' }))
  expect(await supply()).toBe(before - 5n)
})
