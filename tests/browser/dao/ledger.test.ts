import Papa from 'papaparse'
import { expect, test } from 'vitest'
import { createMembersDao } from '../../../src/devnet/seed/createMembersDao'
import { bankSend, msgExecute, wasmExecute } from '../../../src/devnet/seed/messages'
import { nameItems } from '../../../src/devnet/seed/nameItems'
import { execute, propose, vote } from '../../../src/devnet/seed/proposals'
import { createScripted } from '../../../src/devnet/seed/scriptedContract'
import { transact } from '../../../src/devnet/seed/signer'
import { describeInBrowser, openApp } from '../../support/browser'
import { testChain } from '../../support/testChain'
import sample from '../../unit/ledger/samples/export.json'
import { accessibilityFaults } from '../support/accessibility'
import { downloaded } from '../support/drafts'
import { box, button, connectAs, daoRoute, textOf } from '../support/member'

/** A DAO that was given 2,000 COSM, paid 1,840 of them and 5 to itself, and has a stranger telling tales about it. */
async function createBooks() {
  const chain = await testChain()
  const member = await chain.newAccount([{ denom: 'ucosm', amount: '9000000000' }])
  const dao = await createMembersDao(member, chain.codeIds)
  await member.client.sendTokens(
    member.address,
    dao.core,
    [{ denom: 'ucosm', amount: '1000000000' }],
    'auto',
    'Dues',
  )
  const name = wasmExecute(dao.core, { set_item: nameItems({ Ada: member.address })[0] })
  const msgs = [...sample.executeFirst, bankSend(dao.core, '5000000', 'ucosm'), name]
  await vote(member, dao, await propose(member, dao, { title: 'Pay the auditors', msgs }))
  await execute(member, dao, 1)

  const says = (attributes) => (region) =>
    region(
      JSON.stringify({
        ok: {
          messages: [],
          events: [],
          attributes: Object.entries(attributes).map(([key, value]) => ({ key, value })),
        },
      }),
    )
  for (const [times, attributes] of [
    [1, { action: 'transfer', from: dao.core, to: member.address, amount: '250000000000' }],
    [25, { action: 'mint', owner: dao.core, token_id: 'junk' }],
  ]) {
    const liar = await createScripted(member, { label: 'Liar', items: {}, execute: says(attributes) })
    await transact(member, Array(times).fill(msgExecute(member, liar, { go: {} })))
  }
  return {
    member,
    config: chain.configFor([member]),
    route: daoRoute(chain.config.chainId, dao.core, '/treasury'),
  }
}

describeInBrowser('the ledger', () => {
  let books
  async function open(query = '') {
    const { config, route, member } = await (books ??= createBooks())
    const page = await openApp({ chains: [config] }, route + query)
    await page.locator('[data-total=spending]').waitFor()
    return { page, member, config, shows: (selector) => expect.poll(() => textOf(page.locator(selector))) }
  }

  test('totals what was spent by payee, with each row’s proposal or memo', async () => {
    const { page, shows } = await open()
    await shows('[data-total=spending]').toBe('Spending −1,840 COSM')
    await shows('[data-total=income]').toBe('Income +2,000 COSM')
    await shows('[data-payee] >> nth=0').toMatch(/wasm1kcwmry.*−1,200 COSM/)
    await shows('[data-entry] >> nth=0').toMatch(/−640 COSM.*Proposal A1: Pay the auditors/)
    await shows('[data-entry] >> nth=2').toContain('Memo: “Dues”')
    await button(page, 'Income').click()
    await expect.poll(() => page.locator('[data-entry]').count()).toBe(2)
    expect(await accessibilityFaults(page)).toEqual([])
  })

  test('sets apart what unknown contracts claim', async () => {
    const { page } = await open()
    expect(await page.locator('[data-entry]').count()).toBe(4)
    await page.getByText('Set apart: entries of unknown tokens and NFTs (26)').click()
    await page.locator('[data-set-apart] [data-category=claimed]').first().waitFor()
  })

  test('shows only the chosen period', async () => {
    const { page, shows } = await open('?to=2020-01-01')
    await shows('[data-total=spending]').toBe('Spending Nothing')
    await box(page, 'Last day').fill('2200-01-01')
    await shows('[data-total=spending]').toBe('Spending −1,840 COSM')
    await box(page, 'Period').selectOption({ label: 'Last year' })
    await shows('[data-total=spending]').toBe('Spending Nothing')
  })

  test('exports amounts that add up, with saved names', async () => {
    const { page, member, config } = await open()
    await connectAs(page, { name: config.devAccounts[0].name, address: member.address })
    const csv = (await downloaded(page, 'Export ledger (CSV)')).trim()
    const rows = Papa.parse(csv, { header: true, dynamicTyping: true }).data
    const spent = rows.filter(({ category }) => category === 'spending')
    expect(spent.reduce((sum, { amount }) => sum + amount, 0)).toBe(sample.sumOfTheseTwoAmountCells)
    expect(rows.reduce((sum, row) => sum + row['signed amount'], 0)).toBe(160)
    expect(rows.find(({ memo }) => memo === 'Dues')).toMatchObject({ name: 'Ada', date: expect.any(Date) })
  })
})
