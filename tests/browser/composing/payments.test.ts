import { expect, test } from 'vitest'
import { exampleAddress } from '../../../src/core/cosmos/address'
import { describeInBrowser, openApp } from '../../support/browser'
import { readCase } from '../../support/cases'
import { bankSend } from '../../support/testChain'
import { workbook } from '../../unit/payments/fixtures'
import { ANA, BEN, downloaded, exported, openEditor, ownDao, savedNames, upload } from '../support/drafts'
import { box, button, cardKeys, cards, connectAs, submit, textOf, warning } from '../support/member'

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

  test('no amount is cut off in the table of payments', async () => {
    const { page, linkTo } = await openEditor()
    const amounts = ['250000000000', '1234567890123456', '5']
    const msgs = [
      ...amounts.map((amount) => bankSend(ANA, amount, 'ucosm')),
      bankSend(BEN, '250000', 'ugrant'),
    ]
    await page.goto(linkTo({ msgs }))
    await page.getByRole('heading', { name: '4 payments' }).waitFor()
    await expect.poll(() => box(cards(page).last(), 'Amount').inputValue()).toBe('250000')
    for (const width of [1280, 360]) {
      await page.setViewportSize({ width, height: 900 })
      const isWhole = await page
        .locator('.in-table input[name$=amount]')
        .evaluateAll((boxes) =>
          boxes.map(
            (one) => one.scrollWidth <= one.clientWidth && one.getBoundingClientRect().right <= innerWidth,
          ),
        )
      expect(isWhole).toEqual([true, true, true, true])
    }
  })

  test('a payroll is one table, takes a paste that is asked about and mended, and loses nothing to a slip', async () => {
    const { page, linkTo } = await openEditor()
    const payroll = Array.from({ length: 24 }, (_, index) =>
      bankSend(exampleAddress('wasm', index + 10), '1500000', 'ucosm'),
    )
    await page.goto(linkTo({ title: 'Payroll', msgs: payroll }))
    await page.getByText('Total 36 COSM').waitFor()
    expect((await page.locator('.action-list').boundingBox()).height).toBeLessThan(1400)

    await button(cards(page).first(), 'Remove action').dblclick()
    await page.getByRole('heading', { name: '23 payments' }).waitFor()
    await page.keyboard.press('Control+z')
    await page.getByRole('heading', { name: '24 payments' }).waitFor()
    await button(page, 'Redo').click()
    await button(page, 'Undo').click()
    expect((await exported(page)).msgs).toEqual(payroll)

    const rows = `Name\tWallet\tGross\tNet\tToken\tNote\nAna\t${ANA}\t9\t7\tCOSM\tDesign\nBen\t${BEN}\t5\tTBD\tCOSM`
    await box(cards(page).first(), 'Recipient').evaluate((input, text) => {
      const clipboardData = new DataTransfer()
      clipboardData.setData('text/plain', text)
      input.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }))
    }, rows)
    await page.getByText('Several columns could be the amount: Gross, Net').waitFor()
    await box(page, 'Amount column').selectOption({ label: 'Net' })
    await box(page, 'Row 3, Net').fill('4')
    await page.reload()
    await button(page, 'Preview').click()
    await warning(page, 'importNotAdded').waitFor()
    await button(page, 'Save 2 names to my address book').click()
    await button(page, 'Add 2 payments').click()
    await page.getByText('Total 47 COSM').waitFor()
    expect(await textOf(cards(page).last())).toContain('Ben')
    expect(await box(page, 'Description').inputValue()).toMatch(/- wasm1\w+…\w+: Design$/)

    await button(page, 'Add a row').click()
    await box(cards(page).nth(26), 'Amount').fill('1')
    await button(page, 'Preview').click()
    await page.getByText('Some fields need attention').waitFor()
    await button(cards(page).last(), 'Remove action').click()
    await page.getByText('Some fields need attention').waitFor({ state: 'detached' })
    await button(page, 'Preview').click()
    await button(page, 'Back to editing').waitFor()
    await page.goBack()
    expect(await box(page, 'Title').inputValue()).toBe('Payroll')
    await box(page, 'Title').waitFor()
  })

  test('files that an earlier release misread give their payments or their question', async () => {
    const { page, home } = await openEditor()
    await button(page, 'Import payments or messages').click()
    const panel = page.getByRole('region', { name: 'Import' })
    for (const [name, words] of Object.entries({
      'formats/unsigned-tx.json': /Total 7 COSM/,
      'formats/ordered-list.json': /Total 30,000 COSM.*Add 2 messages/,
      'formats/gov-proposal.json': /deposit of 1000000ucosm.*Total 7 COSM/,
      'formats/payments.json': /Token for rows that name none/,
      'formats/amino-tx.json': /Total 7 COSM/,
      'sheets/hours-beside-pay.csv': /not used: Total hours.*Total 6,300 COSM/,
      'formats/bulk-actions.json': /Total 7 COSM/,
      'sheets/serial-beside-salary.csv': /not used: Payment no.*Total 6,300 COSM/,
      'formats/prefill.json': /title and description.*Total 7 COSM/,
      'sheets/bulk-spend.csv': /Total 165 COSM/,
      'formats/unquoted-keys.json': /Total 7 COSM/,
      'sheets/bulk-mixed.csv': /Row 3.*This is a mint.*Total 10 COSM/,
      'sheets/bulk-mint.csv': /With errors: 2.*This is a mint/,
      'sheets/bad-first-row.csv': /With errors: 1.*Row 1.*Total 25 COSM/,
      'sheets/exact-exponent.csv': /Total 12,000.25 COSM/,
      'sheets/markdown-table.md': /With errors: 0.*Total 35 COSM/,
      'sheets/nul-in-name.csv': /Total 13,550.75 COSM/,
      'formats/decoded-stargate.json': /upload Discard(?!.*Total).*Add 1 message/,
    })) {
      await upload(page, 'Choose a file', readCase(name).replace(/wasm14hj2tav\w+/g, home.dao))
      await expect.poll(() => textOf(panel), { message: name }).toMatch(words)
    }
    await button(page, 'Add 1 message').click()
    await warning(page, 'authzGrant').waitFor()
  })
})
