import { expect, test } from 'vitest'
import { review } from '../../../src/headless/review'
import { reviewMarkdown } from '../../../src/headless/reviewMarkdown'
import { buildExchange, COSM, cw20Asset } from '../../support/exchange'
import { testClient } from '../../support/expectSameAsFork'
import { wasmExecute } from '../../support/testChain'

const { dao, msgs, contracts, outsider } = await buildExchange()
const client = await testClient()
const textOf = async (list) => reviewMarkdown(await review(client, { sender: dao.core, msgs: list }))

test('the summary says that the order book’s fee becomes 100%', async () => {
  expect(await textOf(msgs.setFee('1'))).toContain(
    `- The commission rate goes from 0.1% to 100%. In ${contracts.orderBook}`,
  )
})

test('the summary of an order names the order, and not its counters and indexes', async () => {
  const [, changes] = /## Changes\n\n([^]*?)\n\n/.exec(
    await textOf(msgs.placeOrder('100000000', '200000000')),
  )
  expect(changes).toMatch(/^- A new entry is stored: `order [^\n]*$/)
})

test('a role that is stored as base64 shows as an address', async () => {
  expect(await textOf(msgs.setRewarder(outsider.address))).toContain(
    `The rewarder goes from ${dao.core} to ${outsider.address}.`,
  )
})

test('an asset whose token is stored as base64 shows in that token, though none of it moves', async () => {
  const assets = [{ info: cw20Asset(contracts.usd), amount: '2500000' }]
  const update = { update_rewards_per_sec: { staking_token: contracts.lpToken, assets } }
  expect(await textOf([wasmExecute(contracts.farm, update)])).toMatch(
    /rewards per sec.* is set to `\[2\.5 USD/,
  )
})

test('a hundred years read as such', async () => {
  const register = { register_asset: { staking_token: contracts.usd, unbonding_period: 3153600000 } }
  expect(await textOf([wasmExecute(contracts.locker, register)])).toContain('about 100 years')
})

test('no address in the keys or values of a stake, an order or a new pair is left as base64 or hex', async () => {
  const text = await textOf([
    ...msgs.stake('1000000'),
    ...msgs.placeOrder('100000000', '200000000'),
    ...msgs.createPair([COSM, cw20Asset(contracts.usd)]),
  ])
  const stored = text.split('\n').filter((line) => line.includes('Stored in'))
  expect(stored.join('\n')).toMatch(new RegExp(`order_by_bidder › .*${contracts.token}.* › ${dao.core}`))
  expect(stored.filter((line) => /0x[\da-f]{40}|[\w+/]{27}=|\d+ bytes/.test(line))).toEqual([])
})
