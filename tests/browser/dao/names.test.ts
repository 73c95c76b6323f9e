import { expect, test } from 'vitest'
import { exampleAddress } from '../../../src/core/cosmos/address'
import { bankSend, wasmExecute } from '../../../src/devnet/seed/messages'
import { execute, propose, vote } from '../../../src/devnet/seed/proposals'
import { describeInBrowser, openApp } from '../../support/browser'
import { daoOf } from '../support/daoOf'
import { downloaded, upload } from '../support/drafts'
import { box, button } from '../support/member'

const [PAYEE, OTHER] = [exampleAddress('wasm', 41), exampleAddress('wasm', 42)]

describeInBrowser('names', () => {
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
})
