import { expect, onTestFinished, test } from 'vitest'
import { exampleAddress } from '../../../src/core/cosmos/address'
import { wasmExecute } from '../../../src/devnet/seed/messages'
import { msgPropose, propose, vote } from '../../../src/devnet/seed/proposals'
import { transact } from '../../../src/devnet/seed/signer'
import { describeInBrowser, openApp } from '../../support/browser'
import { startFaultProxy } from '../../support/faultProxy'
import { startNode } from '../../support/startNode'
import { daoOf } from '../support/daoOf'
import { ownDao } from '../support/drafts'
import { box, button, connectAs, link, region, textOf } from '../support/member'

const rows = (scope) =>
  scope.locator('[data-proposal]').evaluateAll((all) => all.map((row) => row.dataset.proposal))
const PAYEE = exampleAddress('wasm', 41)

describeInBrowser('the inbox', () => {
  test('a member follows a DAO, works through the inbox, and searches its proposals', async () => {
    const {
      accounts: [ann, bob, cy],
      dao,
      config,
      route,
    } = await daoOf([40, 35, 35])
    await transact(
      ann,
      Array.from({ length: 17 }, (_, index) => msgPropose(ann, dao, { title: `Item ${index + 1}` })),
    )
    await propose(ann, dao, {
      title: 'Trip to Zürich',
      msgs: [wasmExecute(dao.group, { update_members: { add: [{ addr: PAYEE, weight: 1 }], remove: [] } })],
    })
    for (const voter of [ann, bob]) await vote(voter, dao, 1)
    await vote(ann, dao, 2)
    await vote(bob, dao, 2, 'no')

    const page = await openApp({ chains: [{ ...config, daos: [] }] }, route(), {
      permissions: ['clipboard-read', 'clipboard-write'],
    })
    await connectAs(page, ann)
    await page.locator('[data-proposal=A18][data-needs-vote]').getByText('13 days left').waitFor()
    await page
      .locator('[data-proposal=A18]', { hasText: 'Manage members' })
      .locator('[data-verdict=clear]')
      .waitFor()
    await button(page, 'Follow').press('Enter')

    const search = box(page, 'Search proposals')
    for (const [text, found] of [
      ['zurich', ['A18']],
      ['manage members', ['A18']],
      [PAYEE, ['A18']],
      ['7', ['A7', 'A17']],
    ] as const) {
      await search.fill(text)
      await expect.poll(() => rows(page)).toEqual(found)
    }
    await search.fill('item')
    await box(page, 'Status').selectOption('passed')
    await expect.poll(() => rows(page)).toEqual(['A1'])
    await page.getByRole('link', { name: 'Item 1' }).click()
    await region(page, 'Tally').getByText('Your vote: Yes').waitFor()
    expect(await textOf(page.locator('main'))).not.toMatch(/Voting end|Rationale/)
    await page.goBack()
    await expect.poll(() => rows(page)).toEqual(['A1'])
    expect([await search.inputValue(), page.url().split('?')[1]]).toEqual(['item', 'q=item&status=passed'])

    await search.fill('')
    await box(page, 'Status').selectOption('')
    await button(page, 'Older').click()
    await page.locator('[data-proposal=A2]:not([data-needs-vote])').getByText('You voted: Yes').click()
    await expect
      .poll(() => textOf(page.locator('[data-outlook]')))
      .toBe('Passes if voting ends now. Needs 16 more yes to pass early.')
    await page.getByText('Who has not voted').click()
    await expect.poll(() => page.locator('[data-member]').getAttribute('data-member')).toBe(cy.address)
    await button(page, 'Copy for chat').click()
    expect(await page.evaluate(() => navigator.clipboard.readText())).toMatch(
      /^Test DAO · A2: Item 2\nOpen · Yes 36.36% · No 31.81% · Abstain 0%\nPasses if.*\nhttp.*A2$/,
    )
    await page.goBack()
    await expect.poll(() => rows(page)).toEqual(['A3', 'A2', 'A1'])

    await link(page, 'Members').press('Enter')
    await expect
      .poll(() => textOf(page.locator('[data-member]').first()))
      .toContain('40 36.36% Voted in 0 of the last 10')
    await link(page, 'Rules').press('Enter')
    await page.getByText('only if at least 50% of all voting power takes part').waitFor()
    await link(page, 'See who has such a power').press('Enter')
    await page.locator(`[data-controlled="${dao.group}"]`).waitFor()

    // The search above has kept the proposals, and these changes must reach what was kept.
    await vote(ann, dao, await propose(bob, dao, { title: 'Fresh' }))
    for (const voter of [bob, cy]) await vote(voter, dao, 3)
    await link(page, 'Inbox').press('Enter')
    const group = (reason) => page.locator(`[data-inbox=${reason}]`)
    await expect.poll(() => rows(group('execute'))).toEqual(['A3', 'A1'])
    await expect.poll(() => textOf(group('vote').locator('h3'))).toBe('Waiting for your vote 15')
    await expect.poll(() => rows(group('fresh'))).toEqual(['A19'])
    await page.reload()
    await expect.poll(() => rows(group('open'))).toContain('A19')
    await link(page, 'Docket').click()
    await page.locator('section', { hasText: 'Your DAOs' }).getByText('Test DAO').waitFor()
  })

  test('the inbox has a part for each chain, and one that is down spoils no other', async () => {
    const { member, dao, config } = await ownDao()
    await propose(member, dao, { title: 'At home' })
    const second = await startNode('devnet')
    onTestFinished(second.stop)
    const renamed = await startFaultProxy(second.seed.config.rpc[0], {
      rewrite({ method }, { result }) {
        if (method === 'status') result.node_info.network = 'second-1'
      },
    })
    const [home] = config.chains
    const chains = [
      { ...home, name: 'Home' },
      { ...home, name: 'Down', chainId: 'down-1', rpc: ['http://127.0.0.1:1'] },
      { ...second.seed.config, name: 'Second', chainId: 'second-1', rpc: [renamed.url] },
    ]
    const page = await openApp({ chains }, '#/inbox')
    const part = (name) => page.getByRole('region', { name, exact: true })
    await connectAs(part('Home'), member)
    await part('Home').locator('[data-inbox=vote]').getByText('At home').waitFor()
    // A row gets its verdict once it is in view.
    await part('Second').locator('[data-proposal=A6]').scrollIntoViewIfNeeded()
    await part('Second').locator('[data-proposal=A6] [data-verdict=risk]').waitFor()
    expect(await part('Second').locator('[data-inbox=vote]').count()).toBe(0)
    await part('Down').getByText('could not be read:').waitFor()
    expect(await textOf(part('Down'))).not.toContain('Nothing is waiting')
  })
})
