import { expect, test } from 'vitest'
import { describeInBrowser, openApp } from '../support/browser'
import { createMembersDao, propose, testChain } from '../support/testChain'
import { ANA } from './support/drafts'
import { box, button, cards, connectAs, daoRoute, textOf } from './support/member'

describeInBrowser("a member's smaller steps", () => {
  test('a confirmation leaves with its account, a veto is among the rules, and a prefill and a description show', async () => {
    const chain = await testChain()
    const accounts = await chain.newAccounts(2)
    const [ann, ben] = accounts
    const veto = {
      vetoer: ANA,
      timelock_duration: { time: 7200 },
      early_execute: false,
      veto_before_passed: false,
    }
    const members = accounts.map(({ address }) => ({ addr: address, weight: 1 }))
    const dao = await createMembersDao(ann, chain.codeIds, { members, proposal: { veto } })
    const route = (rest) => daoRoute(chain.config.chainId, dao.core, rest)
    const page = await openApp(
      { chains: [chain.configFor(accounts)] },
      route(`/proposals/A${await propose(ann, dao)}`),
    )
    const go = (rest) => page.goto(page.url().split('#')[0] + route(rest))

    await connectAs(page, ann)
    await button(page, 'Vote yes').click()
    const confirmation = page.getByText(new RegExp(`A vote signed by wasm1.*${ann.address.slice(-6)}`))
    await confirmation.waitFor()
    await connectAs(page, ben)
    await confirmation.waitFor({ state: 'detached' })

    await go('/rules')
    await expect
      .poll(() => textOf(page.getByRole('main')))
      .toMatch(new RegExp(`${ANA.slice(-6)}[^.]*veto[^]*2 hours`))

    const actions = [{ key: 'spend', data: { to: ANA, amount: 7, denom: 'ucosm' } }]
    await go(
      `/inspect?prefill=${encodeURIComponent(JSON.stringify({ title: 'Pay', actionData: actions.map(({ key, data }) => ({ actionKey: key, data })) }))}`,
    )
    await expect.poll(() => textOf(cards(page).first())).toContain('Send 7 COSM')

    await go('/proposals/new')
    await box(page, 'Description').fill('For **everyone**')
    await page.getByText('Show it formatted').click()
    expect(await page.locator('.markdown strong').innerText()).toBe('everyone')
  })
})
