import { fromBech32, toBech32 } from '@cosmjs/encoding'
import { expect, test } from 'vitest'
import { exampleAddress } from '../../../src/core/cosmos/address'
import { describeInBrowser, openApp } from '../../support/browser'
import { testChain } from '../../support/testChain'
import { addAction, box, button, cardKeys, cards, daoRoute, textOf } from '../support/member'

const [FIRST, SECOND] = [exampleAddress('wasm', 1), exampleAddress('wasm', 2)]

async function openTitledDraft() {
  const { config, membersDao } = await testChain()
  const page = await openApp(
    { chains: [config] },
    daoRoute(config.chainId, membersDao.core, '/proposals/new'),
  )
  await box(page, 'Title').fill('Draft')
  return page
}

const errors = (card) => card.locator('.input-error').allInnerTexts()

describeInBrowser('the editor', () => {
  test('refuses each bad amount and address with its own reason, and keeps what was typed', async () => {
    const page = await openTitledDraft()
    const card = await addAction(page, 'Spend', { Recipient: FIRST })
    await box(card, 'Token').selectOption({ label: 'COSM' })
    async function expectRefusal(label, typed, reason) {
      await box(card, label).fill(typed)
      await box(card, label).blur()
      await expect.poll(() => errors(card)).toEqual([expect.stringContaining(reason)])
      expect(await box(card, label).inputValue()).toBe(typed)
    }

    await expectRefusal('Amount', '0.0000001', 'only 6 decimal places')
    await expectRefusal('Amount', '', 'required')
    await expectRefusal('Amount', '-1', 'negative')
    await expectRefusal('Amount', '1e3', 'exponent')
    await expectRefusal('Amount', '1,000', 'commas')
    await expectRefusal('Amount', '0', 'greater than zero')
    await box(card, 'Amount').fill('1.5')
    await card.getByText('1500000 base units').waitFor()

    await expectRefusal('Recipient', toBech32('juno', fromBech32(FIRST, 90).data), 'begins with “juno”')
    await expectRefusal('Recipient', FIRST.slice(0, -1) + (FIRST.endsWith('q') ? 'p' : 'q'), 'checksum')
    await expectRefusal('Recipient', FIRST.slice(0, -2), 'too short or too long')
    await box(card, 'Recipient').fill(` ${FIRST.toUpperCase()} `)
    await button(page, 'Preview').click()
    await expect
      .poll(() => textOf(cards(page)))
      .toContain(`Recipient ${FIRST} Amount 1.5 COSM 1500000 base units`)
  })

  test('a typed amount keeps its meaning when the token changes, and a whole balance keeps its digits', async () => {
    const page = await openTitledDraft()
    const card = await addAction(page, 'Spend', { Amount: '5' })
    await box(card, 'Token').selectOption({ label: 'COSM' })
    await card.getByText('5000000 base units', { exact: true }).waitFor()
    await box(card, 'Token').selectOption({ label: 'ugrant' })
    await card.getByText('5 base units', { exact: true }).waitFor()
    expect(await box(card, 'Amount').inputValue()).toBe('5')

    const { client, membersDao } = await testChain()
    await button(card, 'Use all').click()
    expect(await box(card, 'Amount').inputValue()).toBe(
      (await client.getBalance(membersDao.core, 'ugrant')).amount,
    )
  })

  test('values and errors follow their action through moves, copies and removals', async () => {
    const page = await openTitledDraft()
    await addAction(page, 'Migrate contract', { Contract: 'gone' })
    const broken = await addAction(page, 'Spend', { Recipient: FIRST, Amount: '1,000' })
    await box(broken, 'Token').selectOption({ label: 'COSM' })
    const call = await addAction(page, 'Execute contract', {
      Contract: SECOND,
      Message: '{"id":9007199254740993}',
    })
    for (const [row, label] of ['ugrant', 'COSM'].entries()) {
      await button(call, 'Add a coin').click()
      await box(call, 'Amount')
        .nth(row)
        .fill(`${row + 1}`)
      await box(call, 'Coin').nth(row).selectOption({ label })
    }
    await button(page, 'Preview').click()
    await page.getByText('Some fields need attention').waitFor()

    await button(cards(page).nth(0), 'Remove action').click()
    await button(cards(page).nth(1), 'Move up').click()
    await button(cards(page).nth(0), 'Duplicate').click()
    await addAction(page, 'Update contract admin', { Contract: SECOND, 'New admin': FIRST })
    expect(await cardKeys(page)).toEqual(['execute', 'execute', 'spend', 'updateAdmin'])
    const shown = await Promise.all((await cards(page).all()).map(errors))
    expect(shown).toEqual([[], [], [expect.stringContaining('commas')], []])
    expect(await box(cards(page).nth(2), 'Amount').inputValue()).toBe('1,000')

    await box(cards(page).nth(2), 'Amount').fill('1000')
    await box(cards(page).nth(1), 'Amount').first().fill('3')
    await button(page, 'Preview').click()
    await expect
      .poll(async () =>
        (await cards(page).locator('.lead').allInnerTexts()).map((lead) =>
          lead.replace(/\s+/g, ' ').replace(/wasm1[\w…]+\s*/g, ''),
        ),
      )
      .toEqual([
        'Call id on , sending it 2 COSM + 1 base units of ugrant',
        'Call id on , sending it 3 COSM + 1 base units of ugrant',
        'Send 1,000 COSM to ',
        'Make the admin of ',
      ])
    expect(await textOf(cards(page).first())).toContain('9007199254740993')

    await button(page, 'Back to editing').click()
    expect(await box(cards(page).nth(3), 'New admin').inputValue()).toBe(FIRST)
  })

  test('the picker finds actions by keyword and offers only those of this DAO', async () => {
    const page = await openTitledDraft()
    await button(page, 'Add an action').click()
    const offered = () => page.locator('[cmdk-item] strong').allInnerTexts()
    await expect.poll(offered).toContain('Manage members')
    expect(await offered()).not.toContain('Mint')
    await page.getByPlaceholder('Search actions').fill('rename')
    await expect.poll(offered).toEqual(['Update info'])
    await page.getByPlaceholder('Search actions').fill('zzz')
    await page.getByText('No action matches').waitFor()
  })

  test('a description can be shown formatted', async () => {
    const page = await openTitledDraft()
    await box(page, 'Description').fill('For **everyone**')
    await page.getByText('Show it formatted').click()
    expect(await page.locator('.markdown strong').innerText()).toBe('everyone')
  })

  test('a search for “pay” finds Spend first', async () => {
    const page = await openTitledDraft()
    await button(page, 'Add an action').click()
    await page.getByPlaceholder('Search actions').fill('pay')
    await expect.poll(() => page.locator('[cmdk-item] strong').first().innerText()).toBe('Spend')
  })

  test('a half-typed time keeps its unit through a reload', async () => {
    const page = await openTitledDraft()
    const card = await addAction(page, 'Pause DAO')
    await card.getByRole('textbox').fill('1.5')
    await card.getByRole('combobox').selectOption('hour')
    await page.reload()
    await expect.poll(() => card.getByRole('textbox').inputValue()).toBe('1.5')
    expect(await card.getByRole('combobox').inputValue()).toBe('hour')
  })
})
