import { createHash } from 'node:crypto'
import { readFile } from 'node:fs/promises'
import { expect, test } from 'vitest'
import { msgSend } from '../../../src/devnet/seed/messages'
import { describeInBrowser, openApp } from '../../support/browser'
import { startFaultProxy } from '../../support/faultProxy'
import {
  bankSend,
  createMembersDao,
  execute,
  propose,
  testChain,
  transact,
  vote,
  wasmExecute,
} from '../../support/testChain'
import {
  addAction,
  box,
  button,
  cards,
  clickUntilStatus,
  connectAs,
  consentTo,
  daoRoute,
  status,
  textOf,
} from '../support/member'

const isSimulation = ({ params }) => params?.path?.endsWith('/Simulate')
const summary = (page) => page.getByRole('region', { name: 'Summary' })
const result = (page, outcome) => page.locator(`[data-simulation=${outcome}]`)

describeInBrowser('reviewing', async () => {
  const chain = await testChain()
  const [member, other] = await chain.newAccounts(2)
  const members = [
    { addr: member.address, weight: 3 },
    { addr: other.address, weight: 1 },
  ]
  const newDao = () =>
    createMembersDao(member, chain.codeIds, {
      members,
      proposal: { close_proposal_on_execution_failure: true },
    })
  const open = (dao, rest, rpc = chain.rpcUrl) =>
    openApp(
      { chains: [{ ...chain.configFor([member], []), rpc: [rpc] }] },
      daoRoute(chain.config.chainId, dao.core, rest),
    )

  test('a reader with no wallet sees what a proposal will do, and afterwards what it did', async () => {
    const dao = await newDao()
    const config = await chain.client.queryContractSmart(dao.proposalModule, { config: {} })
    const payments = [1, 2, 3, 4, 5, 6].map((whole) => bankSend(other.address, `${whole}0000000`, 'ucosm'))
    const msgs = [
      wasmExecute(dao.proposalModule, { update_config: { ...config, max_voting_period: { time: 86_400 } } }),
      wasmExecute(dao.group, { update_members: { add: [{ addr: other.address, weight: 7 }], remove: [] } }),
      ...payments,
    ]
    const id = await propose(member, dao, { msgs })
    const proxy = await startFaultProxy(chain.rpcUrl)
    const page = await open(dao, `/proposals/A${id}`, proxy.url)

    await result(page, 'succeeds').waitFor()
    expect(await textOf(summary(page))).toContain('−210 COSM from 1,000 COSM to 790 COSM')
    expect(await textOf(summary(page))).toContain('+210 COSM')
    const changes = cards(page).locator('.changes')
    expect(await textOf(changes.first().locator('tbody'))).toBe('Voting period 14 days 1 day')
    expect(await textOf(changes.last())).toMatch(/1 \(25%\) 7 \(70%\) Total 4 10.*as it is now/)
    expect(await textOf(cards(page).nth(1).locator('[data-warning=singleController]'))).toContain(
      other.address,
    )

    const run = page.getByRole('article', { name: '3–8. 6 payments' })
    expect(await textOf(run)).toContain('In total 210 COSM')
    expect(await textOf(run.getByRole('row').last())).toBe(`8 ${other.address} 60 COSM`)
    await button(run, 'Card of action 4').click()
    await run.getByText(/simulated events/).click()
    await expect.poll(() => textOf(run.locator('.events'))).toContain('20000000ucosm')
    await button(run, 'Show as cards').click()
    expect(await cards(page).count()).toBe(msgs.length)

    const [download] = await Promise.all([
      page.waitForEvent('download'),
      page.getByRole('link', { name: 'Download' }).click(),
    ])
    const file = await readFile(await download.path())
    expect(JSON.parse(file.toString())).toEqual(msgs)
    expect(await textOf(summary(page))).toContain(createHash('sha256').update(file).digest('hex'))

    // The page looks for changes all along, and does not simulate again while there is none.
    const asked = proxy.requests.length
    await expect.poll(() => proxy.requests.length).toBeGreaterThan(asked + 1)
    expect(proxy.calls('abci_query').filter(isSimulation).length).toBeLessThanOrEqual(2)

    await vote(member, dao, id)
    await connectAs(page, member)
    await button(page, 'Execute').waitFor()
    await expect.poll(() => page.locator('[data-verdict=risk]').count()).toBeGreaterThanOrEqual(2)
    await consentTo(page, 'Execute', 'singleController')
    expect(await status(page)).toBe('passed')
    await clickUntilStatus(page, 'Execute anyway', 'executed')
    await expect.poll(() => textOf(cards(page).first())).toMatch(/14 days 1 day.*just before execution/)
    expect(await textOf(summary(page))).toContain('−210 COSM from 1,000 COSM to 790 COSM')
    expect(await page.locator('[data-simulation]').count()).toBe(0)
  })

  test('a draft that would fail needs an override, and succeeds once its funds have come', async () => {
    const dao = await newDao()
    const page = await open(dao, '/proposals/new')
    await connectAs(page, member)
    await box(page, 'Title').fill('Funds are due next week')
    for (const amount of ['1', '1500']) {
      const card = await addAction(page, 'Spend', { Recipient: other.address })
      await box(card, 'Token').selectOption({ label: 'COSM' })
      await box(card, 'Amount').fill(amount)
    }
    expect(await textOf(result(page, 'fails'))).toMatch(
      /Action 2 would fail\. There are not enough tokens.*insufficient funds/,
    )

    await button(page, 'Preview').click()
    await button(page, 'Sign and submit').click()
    expect(await button(page, 'Submit anyway').isDisabled()).toBe(true)
    expect(await chain.client.queryContractSmart(dao.proposalModule, { proposal_count: {} })).toBe(0)
    await page.getByRole('checkbox', { name: /want to go on/ }).check()
    await button(page, 'Submit anyway').click()
    await page.waitForURL(/proposals\/A1$/)
    await result(page, 'fails').getByText('Action 2 (Spend) would fail.').waitFor()

    await transact(other, [msgSend(other, dao.core, [{ denom: 'ucosm', amount: '600000000' }])])
    await result(page, 'succeeds').waitFor()
  })

  test('Execute simulates again, and holds back what would kill the proposal until overridden', async () => {
    const dao = await newDao()
    const id = await propose(member, dao, { msgs: [bankSend(other.address, '5', 'ucosm')] })
    await vote(member, dao, id)
    const proxy = await startFaultProxy(chain.rpcUrl, {
      fault: (calls) => (calls.some(isSimulation) ? 500 : undefined),
    })
    const page = await open(dao, `/proposals/A${id}`, proxy.url)
    await cards(page).first().waitFor()
    await result(page, 'unchecked').waitFor({ timeout: 90_000 })
    proxy.rules.fault = undefined
    await button(page, 'Check again').click()
    await result(page, 'succeeds').waitFor()

    const pausing = await propose(member, dao, {
      msgs: [wasmExecute(dao.core, { pause: { duration: { time: 3600 } } })],
    })
    await vote(member, dao, pausing)
    await execute(member, dao, pausing)
    await connectAs(page, member)
    await button(page, 'Execute').click()
    expect(await textOf(page.locator('[data-warning=overrideNeeded]'))).toMatch(
      /Would fail.*paused.*closed for good/,
    )
    await summary(page).locator('[data-warning=executionKillsProposal]').waitFor()
    expect(await status(page)).toBe('passed')

    await page.getByRole('checkbox', { name: /want to go on/ }).check()
    await clickUntilStatus(page, 'Execute anyway', 'execution_failed')
    await page.locator('[data-warning=executionFailed]').waitFor()
  })

  test("a DAO's inspect page simulates as that DAO, and wallet mode as the wallet", async () => {
    const page = await open(await newDao(), '/inspect')
    const amount = { denom: 'ucosm', amount: '1' }
    const timeout = { timestamp: `${Date.now() + 86_400_000}000000` }
    const transfer = {
      ibc: { transfer: { channel_id: 'channel-9', to_address: other.address, amount, timeout } },
    }
    await box(page, 'Messages').fill(JSON.stringify([bankSend(other.address, '900000000', 'ucosm')]))
    await result(page, 'succeeds').waitFor()
    expect(await textOf(cards(page).locator('[data-warning=largeShare]'))).toContain('900 COSM, which is 90%')
    await box(page, 'Messages').fill(JSON.stringify([transfer]))
    await cards(page)
      .locator('[data-warning=timeoutNear]')
      .getByText(/before the vote/)
      .waitFor()

    await connectAs(page, member)
    await page.goto(page.url().replace(/\/dao\/.*/, '/wallet'))
    const card = await addAction(page, 'Spend', { Recipient: other.address })
    await box(card, 'Token').selectOption({ label: 'COSM' })
    await box(card, 'Amount').fill('2')
    await button(page, 'Preview').click()
    await expect
      .poll(() => textOf(summary(page)))
      .toMatch(/Would succeed.*Your balance −2\.00\d+ COSM.*Estimated fee/)
  })

  test('with no sender, 1,000 messages are all checked, and only those in view are drawn', async () => {
    const page = await openApp({ chains: [chain.config] }, `#/${chain.config.chainId}/inspect`)
    const calls = Array.from({ length: 999 }, (_, index) => wasmExecute(other.address, { ping: { index } }))
    const msgs = [...calls, { wasm: { clear_admin: { contract_addr: other.address } } }]
    await box(page, 'Messages').fill(JSON.stringify(msgs))

    await summary(page).locator('[data-verdict=risk]').waitFor()
    expect(await textOf(summary(page).locator('[data-warning=adminChange]'))).toContain('Action 1000')
    const last = page.locator('article[aria-label^="1000."] [data-warning=adminChange]')
    const scrollToEnd = () =>
      page.evaluate(() => scrollTo(0, document.body.scrollHeight)).then(() => last.count())
    await expect.poll(scrollToEnd).toBe(1)
    expect(await page.locator('article').count()).toBeLessThan(40)
    expect(await page.locator('[data-simulation]').count()).toBe(0)
  })
})
