import { expect, test } from 'vitest'
import { passProposal } from '../../support/actingDao'
import { describeInBrowser, openApp } from '../../support/browser'
import { execute, propose, testChain, vote, wasmExecute } from '../../support/testChain'
import { exported, ownDao } from '../support/drafts'
import {
  addAction,
  box,
  button,
  cardKeys,
  cards,
  connectAs,
  submit,
  textOf,
  warning,
} from '../support/member'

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

  test('a draft keeps to what its author changed, and a second tab learns that it was proposed', async () => {
    const { member, dao, config, route } = await ownDao()
    const page = await openApp(config, route('/proposals/new'))
    await box(page, 'Title').fill('Rename')
    const first = await addAction(page, 'Update info', { Name: 'Renamed' })
    const second = await addAction(page, 'Update info', { Description: 'Mine' })
    await expect.poll(() => box(second, 'Name').inputValue()).toBe('Renamed')
    await button(first, 'Fold to its sentence').click()
    await box(first, 'Name').waitFor({ state: 'hidden' })
    await second.getByText('This changes: Description.').waitFor()
    await addAction(page, 'Update voting rules', { 'Voting period': '9' })
    await exported(page)

    const { client } = await testChain()
    const live = await client.queryContractSmart(dao.core, { config: {} })
    const meanwhile = { image_url: 'https://example.org/new.png' }
    const rules = await client.queryContractSmart(dao.proposalModule, { config: {} })
    const msgs = [
      wasmExecute(dao.core, { update_config: { config: { ...live, ...meanwhile } } }),
      wasmExecute(dao.proposalModule, { update_config: { ...rules, allow_revoting: true } }),
    ]
    const id = await propose(member, dao, { msgs })
    await vote(member, dao, id)
    await execute(member, dao, id)
    await page.reload()
    await warning(page, 'settingsMoved').first().waitFor()
    await expect
      .poll(async () =>
        (await exported(page)).msgs.map(({ wasm }) => JSON.parse(atob(wasm.execute.msg)).update_config),
      )
      .toMatchObject([
        { config: { ...meanwhile, name: 'Renamed' } },
        { config: { ...meanwhile, name: 'Renamed', description: 'Mine' } },
        { allow_revoting: true, max_voting_period: { time: 9 * 86_400 }, threshold: rules.threshold },
      ])

    const tab = await page.context().newPage()
    await tab.goto(page.url())
    await expect.poll(() => cardKeys(tab)).toHaveLength(3)
    await box(page, 'Title').fill('Rename the DAO')
    await connectAs(page, member)
    await button(page, 'Preview').click()
    await submit(page)
    await warning(tab, 'draftProposed').waitFor()
  })

  test('a preview says when the settings that it replaces have moved', async () => {
    const { member, dao, config, route } = await ownDao()
    const page = await openApp(config, route('/proposals/new'))
    await box(page, 'Title').fill('Rename')
    await addAction(page, 'Update info', { Name: 'Renamed' })
    await button(page, 'Preview').click()
    await page.locator('[data-verdict=clear]:visible').first().waitFor()

    const live = await (await testChain()).client.queryContractSmart(dao.core, { config: {} })
    const moved = { ...live, description: 'Newer' }
    await passProposal(member, dao, [wasmExecute(dao.core, { update_config: { config: moved } })])
    await warning(page, 'previewOutdated').waitFor()
    await button(page, 'Back to editing').click()
    await button(page, 'Preview').click()
    await expect.poll(() => textOf(cards(page))).toMatch(/Renamed.*Newer/)
    expect(await warning(page, 'previewOutdated').count()).toBe(0)
  })
})
