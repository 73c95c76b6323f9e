import { expect, test } from 'vitest'
import { msgSend } from '../../../src/devnet/seed/messages'
import { describeInBrowser, openApp } from '../../support/browser'
import { createFakeWallet } from '../../support/fakeWallet'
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
import { addPayment, connectedAs, connectWith } from '../support/extension'
import { addAction, box, button, consentTo, daoRoute, textOf } from '../support/member'

const isAt = (path: string) => (calls) => calls.some(({ params }) => params?.path?.endsWith(path))

describeInBrowser('consent to what was shown', async () => {
  const chain = await testChain()
  const { chainId } = chain.config
  const [member, other, payee] = await chain.newAccounts(3)
  const members = [
    { addr: other.address, weight: 3 },
    { addr: member.address, weight: 1 },
  ]
  /** It holds 1,000 COSM, and `other` alone passes anything. */
  const newDao = () =>
    createMembersDao(other, chain.codeIds, {
      members,
      proposal: { close_proposal_on_execution_failure: true },
    })
  const pay = (whole: number) => bankSend(payee.address, `${whole}000000`, 'ucosm')
  const stop = (page) => page.locator('[data-warning=overrideNeeded], [data-warning=changedSinceShown]')

  async function passed(dao, msgs) {
    const id = await propose(other, dao, { msgs })
    await vote(other, dao, id)
    return id
  }
  const carryOut = async (dao, msgs) => execute(other, dao, await passed(dao, msgs))

  async function open(route: string) {
    const proxy = await startFaultProxy(chain.rpcUrl)
    const wallet = createFakeWallet(member)
    const config = { chains: [{ ...chain.configFor([], []), rpc: [proxy.url] }] }
    const page = await openApp(config, route, { prepare: wallet.injectInto })
    await connectWith(page, 'keplr')
    await connectedAs(page, member)
    return { page, proxy, wallet, sent: () => proxy.calls('broadcast_tx_sync').length }
  }

  test.each(['the page is open', 'the override is open', 'the fee is estimated', 'the wallet is open'])(
    'an execution that comes to fail while %s is not sent, and asks again',
    async (step) => {
      const dao = await newDao()
      const newAdmin = { wasm: { update_admin: { contract_addr: dao.group, admin: payee.address } } }
      const [first, second] = [await passed(dao, [pay(600), newAdmin]), await passed(dao, [pay(600)])]
      const { page, proxy, wallet, sent } = await open(daoRoute(chainId, dao.core, `/proposals/A${first}`))
      let change: Promise<unknown> | undefined
      const changeAt = async (now: string) =>
        void (now === step && (await (change ??= execute(other, dao, second))))

      await button(page, 'Execute').click({ trial: true })
      await changeAt('the page is open')
      await consentTo(page, 'Execute', 'adminChange')
      if (step !== 'the page is open') {
        await changeAt('the override is open')
        proxy.rules.fault = async (calls) =>
          void (isAt('/Account')(calls) && (await changeAt('the fee is estimated')))
        wallet.behaviour.onPrompt = () => changeAt('the wallet is open')
        await button(page, 'Execute anyway').click()
      }

      await stop(page).locator('[data-difference=outcome]').waitFor()
      await expect.poll(() => textOf(stop(page))).toMatch(/Action 1.* would fail.*closed for good/)
      expect(sent()).toBe(0)
      if (step !== 'the page is open') expect(await button(page, 'Execute anyway').isDisabled()).toBe(true)
      if (step.endsWith('page is open') || step.includes('override')) expect(wallet.signRequests).toEqual([])
    },
  )

  test('a vote stops at a warning that came after the page opened, and the next press casts it', async () => {
    const dao = await newDao()
    const id = await propose(other, dao, { msgs: [pay(90)] })
    const { page, wallet, sent } = await open(daoRoute(chainId, dao.core, `/proposals/A${id}`))
    await button(page, 'Vote yes').click({ trial: true })
    await carryOut(dao, [bankSend(other.address, '900000000', 'ucosm')])

    await button(page, 'Vote yes').click()
    expect(await textOf(stop(page).locator('[data-warning=largeShare]'))).toContain('90%')
    expect(wallet.signRequests).toEqual([])
    await button(page, 'Vote yes').click()
    await page.getByText('Your vote: Yes').waitFor()
    expect(sent()).toBe(1)
  })

  test('a submission stops where a setting that it writes has moved', async () => {
    const dao = await newDao()
    const config = await chain.client.queryContractSmart(dao.proposalModule, { config: {} })
    const { page, wallet } = await open(daoRoute(chainId, dao.core, '/proposals/new'))
    await box(page, 'Title').fill('Allow revoting')
    const card = await addAction(page, 'Update voting rules')
    await box(card, 'Votes can be changed').check()
    await button(page, 'Preview').click()
    await button(page, 'Sign and submit').click({ trial: true })
    await carryOut(dao, [
      wasmExecute(dao.proposalModule, { update_config: { ...config, max_voting_period: { time: 864_000 } } }),
    ])

    await button(page, 'Sign and submit').click()
    await expect
      .poll(() => textOf(stop(page)))
      .toMatch(/Voting period.*14 days.*10 days|10 days.*Voting period.*14 days/)
    expect(wallet.signRequests).toEqual([])
  })

  test("an account's own payment stops where it would now fail", async () => {
    const { page, wallet } = await open(`#/${chainId}/wallet`)
    await addPayment(page, payee.address, '6000')
    await button(page, 'Preview').click()
    await button(page, 'Sign and send').click({ trial: true })
    await transact(member, [msgSend(member, other.address, [{ denom: 'ucosm', amount: '5000000000' }])])

    await button(page, 'Sign and send').click()
    expect(await textOf(stop(page).locator('[data-difference=outcome]'))).toContain('It needs 6,000 COSM')
    expect(wallet.signRequests).toEqual([])
  })

  test('a signature that the chain has overtaken is not sent from another page either, and the user is told', async () => {
    const dao = await newDao()
    const [first, second] = [await passed(dao, [pay(400)]), await passed(dao, [pay(700)])]
    const { page, wallet, sent } = await open(daoRoute(chainId, dao.core, `/proposals/A${first}`))
    wallet.behaviour.onPrompt = async () => {
      await page.getByRole('link', { name: 'Inbox' }).click()
      await execute(other, dao, second)
    }
    await button(page, 'Execute').click()
    expect(await textOf(page.locator('[data-transaction=hasChanged]'))).toMatch(
      /Executing A1.*Nothing was sent/,
    )
    expect(sent()).toBe(0)
  })

  test('a node that stops answering is not taken for no change', async () => {
    const dao = await newDao()
    const id = await passed(dao, [pay(1)])
    const { page, proxy, wallet } = await open(daoRoute(chainId, dao.core, `/proposals/A${id}`))
    await button(page, 'Execute').click({ trial: true })
    proxy.rules.fault = () => 500

    await button(page, 'Execute').click()
    await stop(page).locator('[data-warning=notReadAgain]').waitFor({ timeout: 90_000 })
    expect(wallet.signRequests).toEqual([])
    proxy.rules.fault = undefined
    await button(page, 'Execute').click()
    await page.getByText('A1 was executed.').waitFor()
  })
})
