import { expect, test } from 'vitest'
import { isBroadcast } from '../../chain/client/setup'
import { describeInBrowser, openApp } from '../../support/browser'
import { startFaultProxy } from '../../support/faultProxy'
import { bankSend, createMembersDao, execute, propose, testChain, vote } from '../../support/testChain'
import { daoOf } from '../support/daoOf'
import { button, connectAs, daoRoute, textOf } from '../support/member'

describeInBrowser('the notice of a transaction', async () => {
  const chain = await testChain()
  const [member, other] = await chain.newAccounts(2)
  const members = [member, other].map(({ address }, index) => ({ addr: address, weight: index + 1 }))
  const newDao = () =>
    createMembersDao(other, chain.codeIds, {
      members,
      proposal: { close_proposal_on_execution_failure: true },
    })
  const notice = (page) => page.locator('[data-transaction]')

  /** Presses a button on a proposal's page, with a node that loses the transaction. */
  async function signInVain(dao, id: number, name: string) {
    const proxy = await startFaultProxy(chain.rpcUrl, {
      fault: (calls) => (isBroadcast(calls) ? 'dropBefore' : undefined),
    })
    const config = { chains: [{ ...chain.configFor([member], []), rpc: [proxy.url] }] }
    const page = await openApp(config, daoRoute(chain.config.chainId, dao.core, `/proposals/A${id}`))
    await connectAs(page, member)
    await button(page, name).click()
    await expect.poll(() => proxy.injected.length).toBeGreaterThan(0)
    return { page, proxy }
  }

  test('says on another page that an execution failed, and its page says why in plain words', async () => {
    const dao = await newDao()
    const ids = []
    for (const amount of ['10000000', '995000000']) {
      ids.push(await propose(other, dao, { msgs: [bankSend(member.address, amount, 'ucosm')] }))
      await vote(other, dao, ids.at(-1))
    }
    const { page, proxy } = await signInVain(dao, ids[0], 'Execute')
    await page.getByRole('link', { name: 'Inbox' }).click()
    await execute(other, dao, ids[1])
    proxy.rules.fault = undefined

    await expect
      .poll(() => textOf(notice(page)))
      .toMatch(/^Executing A1 .*A1 failed, and none of its actions took effect/)
    expect(await notice(page).locator('.notice').getAttribute('class')).toBe('notice danger')
    await notice(page).getByRole('link', { name: 'Executing A1' }).click()
    await expect
      .poll(() => textOf(page.locator('[data-warning=executionFailed]')))
      .toMatch(/not enough tokens for it\. It needs 10 COSM, and there is only 5 COSM\. The node's words:/)
    expect(await textOf(page.locator('.overview [data-warning=failedExecution]'))).toMatch(
      /reason: There are not enough tokens/,
    )
  })

  test('of a pending vote comes once, and outlasts Stop sending and a reload', async () => {
    const dao = await newDao()
    const { page } = await signInVain(dao, await propose(other, dao), 'Vote yes')
    // Stop sending is offered only after 20 seconds.
    await page.clock.setSystemTime(Date.now() + 30_000)
    await page.reload()
    await button(page, 'Vote yes').waitFor()
    await expect.poll(() => page.locator('main .notice').count()).toBe(1)
    expect(await textOf(notice(page))).toContain('A vote on A1')

    await button(page, 'Stop sending').click()
    await notice(page).getByText('has stopped sending').waitFor()
    await page.reload()
    await button(page, 'Vote yes').waitFor()
    await notice(page).getByText('has stopped sending').waitFor()
    await button(page, 'Dismiss').click()
    await notice(page).waitFor({ state: 'detached' })
  })

  test('a confirmation leaves with its account', async () => {
    const { accounts, dao, config, route } = await daoOf([1, 1])
    const [ann, ben] = accounts
    const page = await openApp({ chains: [config] }, route(`/proposals/A${await propose(ann, dao)}`))
    await connectAs(page, ann)
    await button(page, 'Vote yes').click()
    const confirmation = page.getByText(new RegExp(`A vote on A1 signed by wasm1.*${ann.address.slice(-6)}`))
    await page.getByText('Transaction confirmed').waitFor()
    await confirmation.waitFor()
    await connectAs(page, ben)
    await confirmation.waitFor({ state: 'detached' })
  })
})
