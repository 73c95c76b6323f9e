import { expect, test } from 'vitest'
import { msgUpdateAdmin } from '../../../src/devnet/seed/messages'
import { passProposal } from '../../support/actingDao'
import { describeInBrowser, openApp } from '../../support/browser'
import {
  createToken,
  instantiate,
  msgExecute,
  testChain,
  transact,
  wasmExecute,
} from '../../support/testChain'
import { ANA, BEN, downloaded, ownDao } from '../support/drafts'
import { box, button, cards, clickUntilStatus, connectAs, submit, textOf } from '../support/member'

/** A DAO that has let each of `spenders` take 5 of its tokens. */
async function daoWithAllowances(spenders: string[]) {
  const { codeIds } = await testChain()
  const own = await ownDao()
  const { member, dao } = own
  const token = await createToken(member, codeIds, { balances: [{ address: dao.core, amount: '9000000' }] })
  const grant = (spender) => wasmExecute(token, { increase_allowance: { spender, amount: '5000000' } })
  await passProposal(member, dao, spenders.map(grant))
  return { ...own, token }
}

const allowanceOf = (page, holder) => page.locator(`[data-power=allowance][data-holder="${holder}"]`)

describeInBrowser('the Control tab', () => {
  test('an allowance is taken back with one press and a vote', async () => {
    const { client } = await testChain()
    const { member, dao, token, config, route } = await daoWithAllowances([ANA, BEN])
    const page = await openApp(config, route('/control'))
    await connectAs(page, member)
    await expect.poll(() => textOf(allowanceOf(page, ANA))).toMatch(/up to 5 \w+.*A1/)
    expect(await allowanceOf(page, ANA).getAttribute('data-over')).toBe(dao.core)

    await button(allowanceOf(page, ANA), 'Take back').click()
    await button(page, 'Preview').click()
    await submit(page)
    await clickUntilStatus(page, 'Vote yes', 'passed')
    await clickUntilStatus(page, 'Execute', 'executed')
    const { allowances } = await client.queryContractSmart(token, { all_allowances: { owner: dao.core } })
    expect(allowances.map(({ spender }) => spender)).toEqual([BEN])

    await page.goto(page.url().split('#')[0] + route('/control'))
    await allowanceOf(page, BEN).waitFor()
    await allowanceOf(page, ANA).waitFor({ state: 'detached' })
  })

  test('several chosen powers go into one draft', async () => {
    const { member, config, route } = await daoWithAllowances([ANA, BEN, (await ownDao()).member.address])
    const page = await openApp(config, route('/control'))
    await connectAs(page, member)
    for (const holder of [ANA, BEN]) await allowanceOf(page, holder).getByRole('checkbox').check()
    await button(page, 'Take back 2 chosen powers').click()
    await cards(page).nth(1).waitFor()
    const { msgs } = JSON.parse(await downloaded(page, 'Export draft'))
    const spenders = msgs.map(({ wasm }) => JSON.parse(atob(wasm.execute.msg)).decrease_allowance.spender)
    expect(spenders.sort()).toEqual([ANA, BEN].sort())
  })

  test('a contract that a member adds is listed only if the DAO controls it', async () => {
    const { codeIds } = await testChain()
    const { member, dao, config, route } = await ownDao()
    const group = (admin) =>
      instantiate(member, { codeId: codeIds['cw4-group'], msg: { admin, members: [] }, label: 'Group' })
    const [own, foreign] = [await group(dao.core), await group(ANA)]
    const page = await openApp(config, route('/control'))
    await page.locator(`[data-controlled="${dao.group}"]`).waitFor()
    expect(await page.locator(`[data-controlled="${own}"]`).count()).toBe(0)

    for (const address of [own, foreign]) {
      await box(page, 'A contract that is missing').fill(address)
      await button(page, 'Add contract').click()
      await expect.poll(() => box(page, 'A contract that is missing').inputValue()).toBe('')
    }
    await page.reload()
    await page.locator(`[data-controlled="${own}"]`).waitFor()
    expect(await textOf(page.locator('[data-missed=notOurs]'))).toContain(foreign.slice(-6))
    expect(await page.locator(`[data-controlled="${foreign}"]`).count()).toBe(0)
  })

  test('a stranger’s claim is set apart, and is in neither the list nor the diagram', async () => {
    const { codeIds, newAccount } = await testChain()
    const { dao, config, route } = await daoWithAllowances([ANA])
    const stranger = await newAccount()
    const msg = { members: [] }
    const bait = await instantiate(stranger, {
      codeId: codeIds['cw4-group'],
      msg,
      label: 'Bait',
      admin: stranger.address,
    })
    await transact(stranger, [msgUpdateAdmin(stranger, bait, dao.core)])
    const page = await openApp(config, route('/control'))
    await page.locator('summary', { hasText: '1 contract' }).click()
    await page.locator(`[data-claimed="${bait}"]`).waitFor()
    expect(await page.locator(`[data-controlled="${bait}"], .diagram a[href*="${bait}"]`).count()).toBe(0)
    expect(await page.locator(`.diagram ul a[href*="/contract/${dao.group}"]`).count()).toBe(1)
    expect(await textOf(page.locator('.diagram > li > .diagram-node'))).toContain('1 outsider')
  })

  test('it says whether the recent voters can pass a proposal', async () => {
    const { config, route } = await daoWithAllowances([ANA])
    const page = await openApp(config, route('/control'))
    expect(await textOf(page.locator('[data-decides=barely]'))).toContain('hold 100% of the voting power')
  })

  test('the tabs fit one line at 360 px', async () => {
    const { config, route } = await ownDao()
    const page = await openApp(config, route('/control'), { viewport: { width: 360, height: 700 } })
    await page.locator('[data-controlled]').first().waitFor()
    const tops = await page
      .locator('.tabs > a')
      .evaluateAll((tabs) => tabs.map((tab) => tab.getBoundingClientRect().top))
    expect(tops).toEqual(Array(5).fill(tops[0]))
  })

  test('the Control tab names an outsider who can change the members', async () => {
    const { member, dao, config, route } = await ownDao()
    await passProposal(member, dao, [wasmExecute(dao.group, { update_admin: { admin: ANA } })])
    const page = await openApp(config, route('/control'))
    await expect
      .poll(() => textOf(page.locator(`[data-power=memberAdmin][data-holder="${ANA}"]`)))
      .toContain('Can add and remove the members of Member list')
  })
})

describeInBrowser('a contract’s page', () => {
  test('it follows a change of a setting, with no DAO named', async () => {
    const { config, codeIds, newAccount } = await testChain()
    const owner = await newAccount()
    const msg = { admin: owner.address, members: [] }
    const group = await instantiate(owner, { codeId: codeIds['cw4-group'], msg, label: 'Group' })
    const page = await openApp({ chains: [config] }, `#/${config.chainId}/contract/${group}`)
    await page.locator('.stored-entries').getByText(owner.address).waitFor()
    await transact(owner, [msgExecute(owner, group, { update_admin: { admin: ANA } })])
    await page.locator('.stored-entries').getByText(ANA).waitFor()
  })

  test('an address leads there, and on to a query and a call', async () => {
    const { member, dao, config, route } = await ownDao()
    const page = await openApp(config, route('/control'))
    await page.locator(`[data-controlled="${dao.group}"] a.mono`).first().click()
    await page.getByText('The DAO controls this contract.').waitFor()
    await page.getByText('Created with code').waitFor()

    await page.locator('summary', { hasText: /^members$/ }).click()
    await page.locator(`.stored-entries [data-whole="${member.address}"]`).first().waitFor()
    await page.getByText('Query this contract').click()
    await box(page, 'Query').selectOption({ label: 'admin' })
    await button(page, 'Run query').click()
    await page.locator('.schema-panel [role=status]').getByText(dao.core).waitFor()

    await button(page, 'Propose a call').click()
    await box(cards(page), 'Method').selectOption({ label: 'update_admin' })
    expect(await box(cards(page), 'Contract').inputValue()).toBe(dao.group)
  })

  test('an account’s address has no such page', async () => {
    const { config } = await testChain()
    const page = await openApp({ chains: [config] }, `#/${config.chainId}/contract/${ANA}`)
    await page.getByText(/no contract/i).waitFor()
  })
})
