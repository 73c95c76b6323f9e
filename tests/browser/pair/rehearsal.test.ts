import { expect, test } from 'vitest'
import { propose } from '../../../src/devnet/seed/proposals'
import { describeInBrowser, openApp } from '../../support/browser'
import { startFaultProxy } from '../../support/faultProxy'
import { ibcTransfer, testPair } from '../../support/pair/testPair'
import { bankSend } from '../../../src/devnet/seed/messages'

describeInBrowser('a proposal for another chain', () => {
  test("shows what it finds at home while that chain's node is silent, and then one verdict everywhere", async () => {
    const pair = await testPair()
    const dao = await pair.newHomeDao()
    const coin = { denom: 'ucosm', amount: '5000000' }
    const msgs = [
      bankSend(dao.member.address, '900000000', 'ucosm'),
      ibcTransfer(pair.transferChannels.home, dao.member.address, coin, 365 * 86_400),
    ]
    const id = await propose(dao.member, dao, { msgs })
    let answer: (fault: undefined) => void
    const held = new Promise<undefined>((resolve) => (answer = resolve))
    const far = await startFaultProxy(pair.far.rpcUrl, { fault: () => held })

    const page = await openApp(dao.config({ far: far.url }), dao.route(`/proposals/A${id}`))
    const summary = page.locator('.overview')
    await summary.locator('[data-warning=largeShare]').waitFor()
    await summary.locator('[data-simulation=succeeds]').waitFor()
    expect(await summary.locator('[data-verdict]').getAttribute('data-verdict')).toBe('checking')

    answer(undefined)
    await summary.locator('[data-verdict=risk]').waitFor()
    expect(
      await page.locator('[data-action=ibcTransfer] [data-warning=wrongPrefix]').textContent(),
    ).toContain('On Far wasmd: The recipient')
    await page.evaluate((route) => (location.hash = route), dao.route())
    await page.locator(`[data-proposal=A${id}] [data-verdict=risk]`).waitFor()
  })
})
