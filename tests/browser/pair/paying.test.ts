import type { Page } from 'playwright-core'
import { beforeAll, expect, test } from 'vitest'
import { queryInterchainAccount } from '../../../src/core/chain/ibc'
import { connect } from '../../../src/core/chain/rpc/connect'
import { msgPropose, msgVote } from '../../../src/devnet/seed/proposals'
import { transact } from '../../../src/devnet/seed/signer'
import { describeInBrowser, openApp } from '../../support/browser'
import { startFaultProxy } from '../../support/faultProxy'
import { withHabits } from '../../support/nodeHabits'
import {
  FAR_DENOM,
  ibcTransfer,
  interchainExecute,
  protobufSend,
  registerInterchainAccount,
  testPair,
  type TestPair,
} from '../../support/pair/testPair'
import { button, clickUntilStatus, connectAs, textOf } from '../support/member'

/** Long enough to open channels on a busy machine. It runs out during the first tests. */
const TRUST_SECONDS = 45

const values = (page: Page, attribute: string) =>
  page
    .locator(`[${attribute}]`)
    .evaluateAll((all, name) => all.map((one) => one.getAttribute(name)), attribute)
const expectPackets = (page: Page, states: string[]) =>
  expect.poll(() => values(page, 'data-packet')).toEqual(states)
const packetText = (page: Page, index: number) => textOf(page.locator('[data-packet]').nth(index))
const warnings = (page: Page, code: string) => page.locator(`[data-warning=${code}]:visible`)
const cosm = (amount: string) => ({ denom: 'ucosm', amount })

describeInBrowser('a DAO that pays on another chain', () => {
  let pair: TestPair
  let dao: Awaited<ReturnType<TestPair['newDao']>>
  let stale: Awaited<ReturnType<TestPair['newConnection']>>
  let staleAccount: string
  const held = (...addresses: string[]) =>
    Promise.all(addresses.map((one) => pair.far.balance(one, FAR_DENOM)))

  beforeAll(async () => {
    pair = await testPair()
    ;[dao, stale] = await Promise.all([pair.newDao(), pair.newConnection({ far: TRUST_SECONDS })])
    await pair.relay(await dao.pass([registerInterchainAccount(dao.core, stale.connections.home)]))
    staleAccount = await queryInterchainAccount(connect(pair.home.config), dao.core, stale.connections.home)
    await pair.far.fund([staleAccount], [{ denom: FAR_DENOM, amount: '600000000' }])
  })

  /** Opens a proposal that has passed, as its member, and waits for the verdict. */
  async function openPassed(title: string, msgs, verdict: string) {
    const { member } = dao
    const id = (await member.client.queryContractSmart(dao.proposalModule, { proposal_count: {} })) + 1
    await transact(member, [msgPropose(member, dao, { title, msgs }), msgVote(member, dao, id, 'yes')])
    const page = await openApp(dao.config(), dao.route(`/proposals/A${id}`))
    await connectAs(page, member)
    await expect.poll(async () => (await values(page, 'data-verdict'))[0], { timeout: 90_000 }).toBe(verdict)
    return { page, id }
  }

  test('payments through both accounts arrive as predicted', async () => {
    const payee = pair.newFarAddress()
    const msgs = [dao.payByInterchain(payee, '12000000'), dao.payByPolytone(payee, '7000000')]
    const { page, id } = await openPassed('Pay the translator', msgs, 'clear')
    await expect.poll(() => values(page, 'data-remote-run')).toEqual(['succeeds', 'succeeds'])
    const predicted = (account: string) => textOf(page.locator(`[data-remote-run][data-account=${account}]`))
    await expect.poll(() => predicted(dao.interchainAccount)).toContain('12 FAR')
    await expect.poll(() => predicted(dao.proxy)).toContain('7 FAR')
    const before = (await held(dao.interchainAccount, dao.proxy)).map(Number)

    await clickUntilStatus(page, 'Execute', 'executed')
    await expectPackets(page, ['sent', 'sent'])
    await pair.relay(await dao.execution(id))
    await expectPackets(page, ['succeeded', 'succeeded'])
    expect((await held(dao.interchainAccount, dao.proxy, payee)).map(Number)).toEqual([
      before[0] - 12_000_000,
      before[1] - 7_000_000,
      19_000_000,
    ])
  })

  test('overdrafts fail for the predicted reason, which a node with no index gives too', async () => {
    const payee = pair.newFarAddress()
    const msgs = [dao.payByInterchain(payee, '9999000000'), dao.payByPolytone(payee, '8888000000')]
    const [first, second] = await held(dao.interchainAccount, dao.proxy)
    const reasons = [
      `${first}ufar is smaller than 9999000000ufar`,
      `${second}ufar is smaller than 8888000000ufar`,
    ]
    const { page, id } = await openPassed('Pay too much', msgs, 'risk')
    await expect.poll(() => values(page, 'data-remote-run')).toEqual(['fails', 'fails'])
    const predicted = async () => (await warnings(page, 'remoteFails').allTextContents()).join()
    for (const reason of reasons) await expect.poll(predicted).toContain(reason)
    // This chain's node cannot say what a denom of the other chain is.
    expect(await predicted()).not.toContain('base units')

    await clickUntilStatus(page, 'Execute', 'executed', 'remoteFails')
    await pair.relay(await dao.execution(id))
    const proxyOf = async (url: string) =>
      (await startFaultProxy(url, withHabits({ backEnds: [{ hasNoIndex: true }] }))).url
    const config = dao.config({ home: await proxyOf(pair.home.rpcUrl), far: await proxyOf(pair.far.rpcUrl) })
    for (const one of [page, await openApp(config, dao.route(`/proposals/A${id}`))]) {
      await expectPackets(one, ['failed', 'failed'])
      for (const [index, reason] of reasons.entries())
        await expect.poll(() => packetText(one, index)).toContain(reason)
    }
    expect(await held(dao.interchainAccount, dao.proxy, payee)).toEqual([first, second, '0'])
  })

  test('payments with too short a timeout expire', async () => {
    const payee = pair.newFarAddress()
    const msgs = [dao.payByInterchain(payee, '1000000', 3), dao.payByPolytone(payee, '2000000', 3)]
    const { page, id } = await openPassed('Pay in a hurry', msgs, 'caution')
    await warnings(page, 'timeoutShort').first().waitFor()

    await clickUntilStatus(page, 'Execute', 'executed')
    const packets = pair.packets(await dao.execution(id))
    await Promise.all(packets.map(({ untilExpired }) => untilExpired()))
    await button(page, 'Check again').click()
    await expectPackets(page, ['expired', 'expired'])
    await expect(packets[0].deliver()).rejects.toThrow(/timeout/)
    await Promise.all(packets.map(({ timeOut }) => timeOut()))
    for (const details of await page.locator('[data-packet] summary').all()) await details.click()
    await page.getByText('Reported back in').nth(1).waitFor()
    await expectPackets(page, ['expired', 'expired'])
    expect(await held(payee)).toEqual(['0'])
  })

  test('a payment behind an expired client is predicted not to arrive, and is stuck', async () => {
    await stale.untilExpired('far')
    const send = protobufSend(staleAccount, pair.newFarAddress(), [{ denom: FAR_DENOM, amount: '3000000' }])
    const msgs = [interchainExecute(dao.core, stale.connections.home, [send])]
    const { page, id } = await openPassed('Pay over an old connection', msgs, 'risk')

    await clickUntilStatus(page, 'Execute', 'executed', 'clientInactive')
    await expect(pair.relay(await dao.execution(id))).rejects.toThrow(/Expired/)
    await page.locator('[data-packet=sent][data-obstacle=farClient]').waitFor()
    expect(await packetText(page, 0)).toContain('Stuck')
  })

  test('the inbox has what went wrong, and follows a transfer until the ledger has its refund', async () => {
    const to = pair.newFarAddress()
    const channel = pair.transferChannels.home
    const tx = await dao.pass([
      ibcTransfer(channel, to, cosm('4000000'), 8),
      ibcTransfer(channel, to, cosm('5000000')),
    ])
    const [late, good] = pair.packets(tx)
    await Promise.all([late.untilExpired(), good.relay()])

    const page = await openApp(dao.config(), '#/inbox')
    const own = page.locator('[data-packet]', { has: page.getByText(`A${tx.id}`, { exact: true }) })
    await expect.poll(() => own.getAttribute('data-packet')).toBe('expired')
    // The earlier tests left the others.
    const listed = () => textOf(page.locator('[data-inbox=packet]'))
    await expect.poll(listed).toMatch(/old connection Stuck .*in a hurry Expired .*too much Failed/)
    expect(await listed()).not.toContain('Pay the translator')
    await late.timeOut()
    await expect.poll(() => own.getAttribute('data-packet')).toBe('refunded')

    await own.getByRole('link').click()
    await expectPackets(page, ['refunded', 'succeeded'])
    await expect.poll(() => packetText(page, 0)).toMatch(/4 COSM .* The tokens are back/)

    await page.goto(page.url().replace(/proposals\/.*/, 'treasury'))
    await expect
      .poll(() => textOf(page.locator('[data-entry=refund][data-category=refund]')))
      .toContain('4 COSM')
  })

  test('with the other node down, the home chain still tells of a failure, and the page names the gap', async () => {
    const tx = await dao.pass([ibcTransfer(pair.transferChannels.home, 'nobody', cosm('6000000'))])
    await pair.relay(tx)
    const down = await startFaultProxy(pair.far.rpcUrl, { fault: () => 503 })
    const page = await openApp(dao.config({ far: down.url }), dao.route(`/proposals/A${tx.id}`))
    await expectPackets(page, ['failed'])
    expect(await packetText(page, 0)).toMatch(/The tokens are back .* ABCI code/)
    await page
      .getByRole('region', { name: 'Sent to other chains' })
      .locator('[data-gap=remoteDown]')
      .waitFor()
  })
})
