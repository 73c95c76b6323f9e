import { expect, test } from 'vitest'
import { passProposal } from '../support/actingDao'
import { describeInBrowser, openApp } from '../support/browser'
import { testChain, wasmExecute } from '../support/testChain'
import { ownDao } from './support/drafts'
import { addAction, box, button, connectAs, submit, textOf } from './support/member'

describeInBrowser('a draft of settings', () => {
  test('is not signed with a setting that has moved since its preview, and then keeps the new one', async () => {
    const { member, dao, config, route, stored } = await ownDao()
    const page = await openApp(config, route('/proposals/new'))
    await connectAs(page, member)
    await box(page, 'Title').fill('Longer votes')
    await addAction(page, 'Update voting rules', { 'Voting period': '9' })
    await button(page, 'Preview').click()
    await page.locator('[data-verdict=clear]:visible').first().waitFor()

    // A hidden page does not poll, so only the press can find the change.
    await page.evaluate(() => Object.defineProperty(document, 'hidden', { value: true }))
    const rules = await (await testChain()).client.queryContractSmart(dao.proposalModule, { config: {} })
    const threshold = { threshold_quorum: { threshold: { majority: {} }, quorum: { percent: '0.45' } } }
    await passProposal(member, dao, [
      wasmExecute(dao.proposalModule, { update_config: { ...rules, threshold } }),
    ])
    await button(page, 'Sign and submit').click()
    await expect.poll(() => textOf(page.locator('main'))).toContain('now has 45% for “Quorum”')
    await expect(stored(2)).rejects.toThrow()

    await submit(page)
    expect(JSON.parse(atob((await stored(2)).msgs[0].wasm.execute.msg)).update_config).toMatchObject({
      threshold,
      max_voting_period: { time: 9 * 86_400 },
    })
  })
})
