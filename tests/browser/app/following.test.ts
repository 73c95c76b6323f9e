import type { Page } from 'playwright-core'
import { expect, test } from 'vitest'
import { exampleAddress } from '../../../src/core/cosmos/address'
import { msgSend } from '../../../src/devnet/seed/messages'
import { countCalls } from '../../bench/countCalls'
import { describeInBrowser, openApp } from '../../support/browser'
import {
  bankSend,
  createMembersDao,
  createToken,
  execute,
  msgExecute,
  propose,
  testChain,
  transact,
  vote,
  wasmExecute,
} from '../../support/testChain'
import { downloaded } from '../support/drafts'
import { heldClock } from '../support/heldClock'
import { daoRoute, textOf } from '../support/member'

const NEWCOMER = exampleAddress('wasm', 77)

/** A DAO of one member, open at `routeOf`. The page's clock is the test's to move, so nothing here really waits. */
async function openDao(routeOf: (daoRoute: string) => string, { isFollowed = false, proposal } = {}) {
  const chain = await testChain()
  const ann = await chain.newAccount()
  const dao = await createMembersDao(ann, chain.codeIds)
  const config = chain.configFor([ann], isFollowed ? [] : [dao.core])
  await propose(ann, dao, { title: 'First', ...proposal })
  let calls
  const page = await openApp({ chains: [config] }, routeOf(daoRoute(config.chainId, dao.core)), {
    async prepare(page) {
      calls = countCalls(page, chain.rpcUrl)
      await page.clock.install()
      if (!isFollowed) return
      const followed = JSON.stringify([{ chainId: config.chainId, address: dao.core, name: 'Old name' }])
      await page.addInitScript((text) => localStorage.setItem('docket/v1/followedDaos', text), followed)
    },
  })

  async function pass(...msgs) {
    const id = await propose(ann, dao, { msgs })
    await vote(ann, dao, id)
    await execute(ann, dao, id)
  }

  return { chain, ann, dao, page, calls, pass, ...heldClock(page, calls) }
}

const mainText = (page: Page) => textOf(page.locator('main'))

/** The page must be quiet for a minute, and must then show `change` within 15 seconds. */
async function expectToFollow({ page, calls, hold, run }, before: string, change, after: string) {
  await hold(expect.poll(() => mainText(page)).toContain(before))
  await run(60)
  const idle = calls.take()
  expect(idle).toBeGreaterThan(0)
  expect(idle).toBeLessThanOrEqual(40)
  expect(await mainText(page)).not.toContain(after)
  await change()
  await run(13)
  // Two seconds are left for drawing, and too few for another look.
  await expect
    .poll(() => page.clock.runFor(20).then(() => mainText(page)), { interval: 100, timeout: 10_000 })
    .toContain(after)
}

describeInBrowser('an open page follows the chain, with at most 40 calls in an idle minute', () => {
  test('the inbox shows a new proposal', async () => {
    const open = await openDao(() => '#/inbox')
    await expectToFollow(open, 'First', () => propose(open.ann, open.dao, { title: 'Second' }), 'Second')
  })

  test('a search finds a new proposal', async () => {
    const open = await openDao((dao) => `${dao}?q=first`)
    await expectToFollow(
      open,
      'First',
      () => propose(open.ann, open.dao, { title: 'First aid' }),
      'First aid',
    )
  })

  test('the treasury and its CSV show a gift of coins', async () => {
    const open = await openDao((dao) => `${dao}/treasury`)
    const { ann, dao, page } = open
    const give = () => transact(ann, [msgSend(ann, dao.core, [{ denom: 'ucosm', amount: '123450000' }])])
    await expectToFollow(open, 'entries add up', give, '1,123.45 COSM')
    await page.clock.resume()
    expect(await downloaded(page, 'Export ledger (CSV)')).toContain('123.45')
  })

  test('the treasury shows a gift of a cw20 that it has never seen', async () => {
    const open = await openDao((dao) => `${dao}/treasury`)
    const { chain, ann, dao } = open
    const balances = [{ address: ann.address, amount: '9000000' }]
    const token = await createToken(ann, chain.codeIds, { symbol: 'GIFT', balances })
    const transfer = { transfer: { recipient: dao.core, amount: '7000000' } }
    await expectToFollow(
      open,
      'entries add up',
      () => transact(ann, [msgExecute(ann, token, transfer)]),
      'GIFT',
    )
  })

  test('the members page shows a new member', async () => {
    const open = await openDao((dao) => `${dao}/members`)
    const add = { update_members: { add: [{ addr: NEWCOMER, weight: 1 }], remove: [] } }
    await expectToFollow(open, '1 member', () => open.pass(wasmExecute(open.dao.group, add)), '2 members')
  })

  test('the rules page shows a new voting period', async () => {
    const open = await openDao((dao) => `${dao}/rules`)
    const { chain, dao } = open
    const config = await chain.client.queryContractSmart(dao.proposalModule, { config: {} })
    const change = { update_config: { ...config, max_voting_period: { time: 23 * 86_400 } } }
    await expectToFollow(open, '14 days', () => open.pass(wasmExecute(dao.proposalModule, change)), '23 days')
  })

  test('a proposal’s review sees that its money has gone', async () => {
    const payment = bankSend(NEWCOMER, '600000000', 'ucosm')
    const open = await openDao((dao) => `${dao}/proposals/A1`, { proposal: { msgs: [payment] } })
    await open.page.locator('[data-simulation=succeeds]').waitFor()
    await expectToFollow(open, 'First', () => open.pass(payment), 'would fail')
  })

  test('a contract’s page shows what a call has stored', async () => {
    const chain = await testChain()
    const minter = await chain.newAccount()
    const token = await createToken(minter, chain.codeIds, { balances: [], owner: minter.address })
    const open = await openDao(() => `#/${chain.config.chainId}/contract/${token}`)
    const handOver = msgExecute(minter, token, { update_minter: { new_minter: NEWCOMER } })
    await expectToFollow(open, 'Test Token', () => transact(minter, [handOver]), NEWCOMER)
  })

  test('"Your DAOs" shows a new name', async () => {
    const open = await openDao(() => '#/', { isFollowed: true })
    const { chain, dao } = open
    const config = await chain.client.queryContractSmart(dao.core, { config: {} })
    const rename = { update_config: { config: { ...config, name: 'Renamed by vote' } } }
    await expectToFollow(open, 'Test DAO', () => open.pass(wasmExecute(dao.core, rename)), 'Renamed by vote')
  })
})
