import { expect, test } from 'vitest'
import { exampleAddress } from '../../src/core/cosmos/address'
import { createToken } from '../../src/devnet/seed/contracts'
import { createMembersDao } from '../../src/devnet/seed/createMembersDao'
import { bankSend, msgExecute, wasmExecute } from '../../src/devnet/seed/messages'
import { execute, msgPropose, propose, vote } from '../../src/devnet/seed/proposals'
import { transact } from '../../src/devnet/seed/signer'
import { describeInBrowser, openApp } from '../support/browser'
import { testChain } from '../support/testChain'
import { accessibilityFaults } from './support/accessibility'
import { downloaded, upload } from './support/drafts'
import { box, button, connectAs, daoRoute, textOf } from './support/member'

const region = (page, name) => page.getByRole('region', { name, exact: true })
const link = (page, name) => page.getByRole('link', { name, exact: true })
const rows = (scope) =>
  scope.locator('[data-proposal]').evaluateAll((all) => all.map((row) => row.dataset.proposal))
const [PAYEE, OTHER] = [exampleAddress('wasm', 41), exampleAddress('wasm', 42)]

async function daoOf(weights: number[]) {
  const chain = await testChain()
  const accounts = await chain.newAccounts(weights.length)
  const members = accounts.map(({ address }, index) => ({ addr: address, weight: weights[index] }))
  const dao = await createMembersDao(accounts[0], chain.codeIds, { members })
  const config = chain.configFor(accounts, [dao.core])
  return { chain, accounts, dao, config, route: (rest = '') => daoRoute(config.chainId, dao.core, rest) }
}

describeInBrowser('the DAO’s home', () => {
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
    expect(await rows(group('fresh'))).toEqual(['A19'])
    await page.reload()
    await expect.poll(() => rows(group('open'))).toContain('A19')
    await link(page, 'Docket').click()
    await page.locator('section', { hasText: 'Your DAOs' }).getByText('Test DAO').waitFor()
  })

  test('names come from both books, and a proposer can neither name a payee nor take over the page', async () => {
    const {
      accounts: [ann],
      dao,
      config,
      route,
    } = await daoOf([1])
    const page = await openApp({ chains: [config] }, '#/names')
    await upload(page, 'Import CSV', `name,address\n=Olga,${OTHER}\nTypo,${PAYEE.slice(0, -1)}\n`)
    await page.getByText('Names saved: 1. Rows left out: 1.').waitFor()
    await page.getByText('Row 3:').waitFor()
    const exported = await downloaded(page, 'Export CSV')
    expect(exported).toContain(`${OTHER},'=Olga`)
    await button(page, 'Remove =Olga').click()
    await upload(page, 'Import CSV', exported)
    await button(page, 'Remove =Olga').waitFor()
    await upload(page, 'Import CSV', `${OTHER},Juno,Olga K\n`)
    await page.getByText('Which column has the names?').waitFor()
    await button(page, 'Column 3').click()
    await page.getByText('“=Olga” is now called “Olga K”').waitFor()
    await upload(page, 'Import CSV', exported)
    await button(page, 'Remove =Olga').waitFor()

    const base = page.url().split('#')[0]
    await page.goto(base + route('/members'))
    await page.getByText('Propose a name').click()
    await box(page, 'Name').fill('Auditor')
    await box(page, 'Address').fill(PAYEE)
    await button(page, 'Draft the proposal').click()
    await expect.poll(() => box(page, 'Title').inputValue()).toBe('Add “Auditor” to the address book')

    const naming = wasmExecute(dao.core, { set_item: { key: `name:${PAYEE}`, value: 'Auditor' } })
    await vote(
      ann,
      dao,
      await propose(ann, dao, {
        msgs: [naming, bankSend(PAYEE, '1', 'ucosm'), bankSend(OTHER, '2', 'ucosm')],
      }),
    )
    await execute(ann, dao, 1)
    const table = `${'|a'.repeat(1500)}\n${'|-'.repeat(1500)}\n${'b\n'.repeat(3000)}`
    await propose(ann, dao, {
      title: `Long${'\n'.repeat(2000)}${'title '.repeat(500)}`,
      description: table,
      msgs: [bankSend(PAYEE, '3', 'ucosm')],
    })

    const names = (source) => page.locator(`article [data-name-source=${source}]`)
    await page.goto(base + route('/proposals/A2'))
    await page.reload()
    await names('dao').getByText('Auditor').first().waitFor()
    await button(page, 'Show all').waitFor()
    await page.locator('[data-history=changed]').waitFor()
    // The summary is Docket's own, so its height is not the proposer's doing.
    const summary = await page.getByRole('region', { name: 'Summary' }).boundingBox()
    expect((await page.locator('article').boundingBox()).y - summary.height).toBeLessThan(730)
    await page.goto(base + route('/proposals/A1'))
    await names('book').getByText('=Olga').first().waitFor()
    expect(await names('dao').count()).toBe(0)
  })

  test('the treasury folds spam, survives a broken token, and admits what its node lacks', async () => {
    const {
      chain,
      accounts: [ann],
      dao,
      config,
      route,
    } = await daoOf([1])
    const tokens = []
    for (const symbol of ['AAA', 'BBB', 'CCC', 'DDD', 'EEE', 'FFF']) {
      tokens.push(
        await createToken(ann, chain.codeIds, {
          symbol,
          balances: [{ address: ann.address, amount: '9000000' }],
        }),
      )
    }
    const [broken, gift] = tokens
    await transact(ann, [
      msgExecute(ann, broken, { send: { contract: dao.core, amount: '1', msg: '' } }),
      ...tokens
        .slice(1)
        .map((token) => msgExecute(ann, token, { transfer: { recipient: dao.core, amount: '5000000' } })),
    ])

    let hasIndex = true
    const answerTo = ({ method, params }) => {
      if (method === 'tx_search' && !hasIndex)
        return {
          error: { code: -32603, message: 'Internal error', data: 'transaction indexing is disabled' },
        }
      if (!params.path?.endsWith('SmartContractState') || !Buffer.from(params.data, 'hex').includes(broken))
        return undefined
      return {
        result: {
          response: {
            code: 0,
            height: params.height ?? '0',
            value: Buffer.from('\n\x02{{').toString('base64'),
          },
        },
      }
    }
    const prepare = (page) =>
      page.route(`${chain.rpcUrl}/**`, async (request) => {
        const calls = [request.request().postDataJSON()].flat()
        const response = await request.fetch()
        const answers = [await response.json()].flat().map((answer) => {
          const own = answerTo(calls.find(({ id }) => id === answer.id))
          return own ? { jsonrpc: '2.0', id: answer.id, ...own } : answer
        })
        await request.fulfill({ response, json: answers.length === 1 ? answers[0] : answers })
      })
    const page = await openApp({ chains: [config] }, route(), { prepare })
    await expect.poll(() => textOf(region(page, 'Treasury'))).toMatch(/1,000 COSM .*gives no balance/)

    await link(page, 'Treasury').click()
    await page.getByText('6 unknown tokens').click()
    const row = (token) => page.locator(`[data-token="${token}"]`)
    await row(broken).getByText('gives no balance').waitFor()
    await row(gift).getByText('unverified').waitFor()
    await button(row(gift), 'Accept').click()
    await expect.poll(() => textOf(row(gift))).toBe('5 BBB Stop accepting')
    await page.locator('[data-reconciled=true]').waitFor()

    hasIndex = false
    await vote(ann, dao, await propose(ann, dao, { msgs: [bankSend(PAYEE, '250000000', 'ucosm')] }))
    await execute(ann, dao, 1)
    await page.reload()
    await page.getByText('keeps no index').waitFor()
    expect(await textOf(page.locator('[data-warning=unexplained]'))).toContain('−250 COSM')
    expect(await downloaded(page, 'Export ledger (CSV)')).toContain(
      ',,unexplained,out,250,COSM,250000000,ucosm',
    )
    await page.unrouteAll({ behavior: 'ignoreErrors' })
  })

  test('its pages pass axe, fit 360 px, and have words in the longest language', async () => {
    const { config, membersDao } = await testChain()
    const route = (rest) => daoRoute(config.chainId, membersDao.core, rest)
    const page = await openApp({ chains: [config] }, route(''), { locale: 'es-ES' })
    await box(page, 'Cuenta').selectOption({ label: 'Member 1' })
    await page.locator('[data-needs-vote]').first().waitFor()
    for (const [hash, ready] of [
      [route('?q=the'), 'Falta tu voto'],
      [route('/treasury'), 'Los apuntes cuadran'],
      [route('/members'), 'Votó en 4 de las últimas'],
      [route('/rules'), 'Ver quién tiene un poder así'],
      ['#/inbox', 'Esperan tu voto'],
      ['#/names', 'Aún no hay nombres'],
    ]) {
      await page.goto(page.url().split('#')[0] + hash)
      await page.getByText(ready).first().waitFor()
      expect.soft(await accessibilityFaults(page), hash).toEqual([])
    }
  })
})
