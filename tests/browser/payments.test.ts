import { expect, test } from 'vitest'
import { exampleAddress } from '../../src/core/cosmos/address'
import { describeInBrowser, openApp } from '../support/browser'
import { bankSend, msgExecute, propose, transact } from '../support/testChain'
import { workbook } from '../unit/payments/fixtures'
import { ANA, BEN, downloaded, openEditor, ownDao, savedNames, upload } from './support/drafts'
import { box, button, cardKeys, cards, connectAs, submit, textOf } from './support/member'

describeInBrowser('payments', () => {
  test('shows errors by row, repeats and totals, and adds nothing until each error is settled', async () => {
    const { page } = await openEditor()
    await button(page, 'Import payments or messages').click()
    const rows = [`${ANA};1,000;COSM`, `${BEN};60000,5;COSM`, `${BEN};2;COSM`, `${ANA.slice(0, -1)};1;COSM`]
    await box(page, 'Or paste here').fill(['March', 'To;Amount;Token', ...rows].join('\n'))
    await page.reload()
    const panel = page.getByRole('region', { name: 'Import' })
    await panel.getByText('Rows: 4. With errors: 2. With warnings: 1.').waitFor()
    const shown = await textOf(panel)
    expect(shown).toContain('Row 1 is not read as a payment: March')
    expect(shown).toMatch(/Row 3 .* “1,000” is ambiguous.* Row 6 .* too short.* Row 5 .* Row 4 already pays/)
    expect(shown).toContain('Total 60,002.5 COSM, of')
    await page.locator('[data-warning="overTreasury"]').waitFor()

    await box(page, 'Decimal mark in this table').selectOption(',')
    expect(await button(page, 'Add 3 payments').isDisabled()).toBe(true)
    await box(page, 'Leave out the row with an error').check()
    await button(page, 'Add 3 payments').click()
    await expect.poll(() => cardKeys(page)).toEqual(['spend', 'spend', 'spend'])

    await button(page, 'Import payments or messages').click()
    await box(page, 'Or paste here').fill('[{"custom":{"open":false}}]')
    await button(page, 'Add 1 message').click()
    await expect.poll(() => box(cards(page).nth(3), 'Message').inputValue()).toContain('"open": false')
    expect((await downloaded(page, 'Export payments (CSV)')).trim().split('\r\n')).toEqual([
      'recipient,amount in base units,token,readable',
      `${ANA},1000000,ucosm,1 COSM`,
      `${BEN},60000500000,ucosm,60000.5 COSM`,
      `${BEN},2000000,ucosm,2 COSM`,
    ])
  })

  test('asks where a header hints at base units, and refuses two tables in one', async () => {
    const { page } = await openEditor()
    await button(page, 'Import payments or messages').click()
    const table = `To,Amount (micro),Token\n${ANA},2500000,COSM`
    await box(page, 'Or paste here').fill(`${table}\n\nTo,Amount,Token\n${BEN},3,COSM`)
    await page.getByText('Row 4 looks like the header of another table').waitFor()

    await box(page, 'Or paste here').fill(table)
    await page.getByText('This amount may count whole tokens or base units').waitFor()
    await box(page, 'Amounts whose unit is unclear count').selectOption('base')
    await button(page, 'Add 1 payment').click()
    await expect.poll(() => cardKeys(page)).toEqual(['spend'])
    expect(JSON.parse(await downloaded(page, 'Export draft')).msgs).toEqual([
      bankSend(ANA, '2500000', 'ucosm'),
    ])
  })

  test('a workbook over the size cap is split into drafts, which the chain accepts and which miss no row', async () => {
    const { member, config, route, stored } = await ownDao()
    const people = Array.from({ length: 130 }, (_, index) => exampleAddress('wasm', index))
    const page = await openApp(config, route('/proposals/new'))
    await connectAs(page, member)
    await box(page, 'Title').fill('Payroll')
    await box(page, 'Description').fill('Long. '.repeat(3500))
    await page.getByText(/About 21,\d+ of 30,000 bytes/).waitFor()
    await button(page, 'Import payments or messages').click()
    await upload(page, 'Choose a file', workbook({ Pay: people.map((to) => [to, { n: '0.1' }, 'COSM']) }))
    await button(page, 'Split into 3 drafts').click()
    await expect.poll(() => savedNames(page)).toEqual(['Payroll (1/3)', 'Payroll (2/3)', 'Payroll (3/3)'])
    await button(page, 'Preview').click()
    await submit(page)

    await page.goBack()
    const later = []
    for (const name of await savedNames(page)) {
      await button(page.getByRole('listitem').filter({ hasText: name }), 'Open').click()
      await expect.poll(() => box(page, 'Title').inputValue()).toBe(name)
      later.push(...JSON.parse(await downloaded(page, 'Export draft')).msgs)
    }
    expect([...(await stored(1)).msgs, ...later]).toEqual(people.map((to) => bankSend(to, '100000', 'ucosm')))
  })

  test('each part of a split draft describes its own payments', async () => {
    const { config, route } = await ownDao()
    const rows = Array.from({ length: 130 }, (_, index) => [
      exampleAddress('wasm', index),
      '1',
      'COSM',
      `Invoice ${index} ${'x'.repeat(90)}`,
    ])
    const page = await openApp(config, route('/proposals/new'))
    await box(page, 'Title').fill('Bills')
    await button(page, 'Import payments or messages').click()
    await upload(page, 'Choose a file', ['address,amount,token,memo', ...rows].join('\n'))
    await button(page, 'Split into 2 drafts').click()
    await expect.poll(() => box(page, 'Title').inputValue()).toBe('Bills (1/2)')
    const first = JSON.parse(await downloaded(page, 'Export draft'))
    await savedNames(page)
    await button(page.getByRole('listitem').filter({ hasText: 'Bills (2/2)' }), 'Open').click()
    await expect.poll(() => box(page, 'Title').inputValue()).toBe('Bills (2/2)')
    const parts = [first, JSON.parse(await downloaded(page, 'Export draft'))]
    const paid = parts.map(({ msgs }) =>
      msgs.map(({ bank }) => rows.findIndex(([to]) => to === bank.send.to_address)),
    )
    expect(paid.flat()).toEqual([...rows.keys()])
    expect(parts.map(({ description }) => description.match(/(?<=Invoice )\d+/g).map(Number))).toEqual(paid)
  })

  test('a DAO exports all of its proposals, past the first page, as text', async () => {
    const { member, dao, config, route } = await ownDao()
    await propose(member, dao, { title: '=1+1', msgs: [bankSend(ANA, '4901849977581594372686', 'ucosm')] })
    const filler = msgExecute(member, dao.proposalModule, {
      propose: { title: 'More', description: '', msgs: [] },
    })
    await transact(member, Array(16).fill(filler))
    const page = await openApp(config, route(''))
    const lines = (await downloaded(page, 'Export proposals (CSV)')).trim().split('\r\n')
    expect(lines).toHaveLength(18)
    expect(lines[1]).toContain(`A1,'=1+1,open,${member.address}`)
    expect(await downloaded(page, 'Export payments (CSV)')).toContain(
      `${ANA},'4901849977581594372686,ucosm,4901849977581594.372686 COSM,A1,'=1+1,open`,
    )
  })
})
