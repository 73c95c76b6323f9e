import { deflateSync } from 'node:zlib'
import { expect, test } from 'vitest'
import { exampleAddress } from '../../src/core/cosmos/address'
import { LIMITS } from '../../src/core/cosmos/limits'
import { passProposal } from '../support/actingDao'
import { describeInBrowser, openApp } from '../support/browser'
import { readCase } from '../support/cases'
import { bankSend, createToken, execute, propose, testChain, vote, wasmExecute } from '../support/testChain'
import { ANA, BEN, downloaded, openEditor, ownDao, upload } from './support/drafts'
import { addAction, box, button, cardKeys, cards, connectAs, submit, textOf } from './support/member'

const exported = async (page) => JSON.parse(await downloaded(page, 'Export draft'))
const warning = (page, code) => page.locator(`[data-warning="${code}"]`)

describeInBrowser('composing', () => {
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

  test('“pay” finds Spend, a half-typed time keeps its unit, and the largest link opens', async () => {
    const { page, linkTo, home } = await openEditor()
    await button(page, 'Add an action').click()
    await page.getByPlaceholder('Search actions').fill('pay')
    await expect.poll(() => page.locator('[cmdk-item] strong').first().innerText()).toBe('Spend')
    await page.keyboard.press('Escape')
    const card = await addAction(page, 'Pause DAO')
    await card.getByRole('textbox').fill('1.5')
    await card.getByRole('combobox').selectOption('hour')
    await page.reload()
    await expect.poll(() => card.getByRole('textbox').inputValue()).toBe('1.5')
    expect(await card.getByRole('combobox').inputValue()).toBe('hour')

    const large = {
      ...home,
      title: 'Large',
      msgs: [],
      description: 'a\n'.repeat(LIMITS.unpackedLinkBytes / 3 - 500),
    }
    await page.goto(
      linkTo({}).replace(/draft=.*/, `draft=${deflateSync(JSON.stringify(large)).toString('base64url')}`),
    )
    await button(page, 'Open as a new draft').click()
    await expect.poll(() => box(page, 'Title').inputValue()).toBe('Large')
    await warning(page, 'tooLarge').waitFor()
  })

  test('a member’s own transaction is inspected, outlasts a reload, and is proposed as the DAO', async () => {
    const { member, config, route } = await ownDao()
    const token = await createToken(member, (await testChain()).codeIds, {
      balances: [{ address: member.address, amount: '9' }],
    })
    const msg = { transfer: { recipient: member.address, amount: '1' } }
    const call = {
      '@type': '/cosmwasm.wasm.v1.MsgExecuteContract',
      sender: member.address,
      contract: token,
      msg,
      funds: [],
    }
    const page = await openApp(config, route('/inspect'))
    await box(page, 'Messages').fill(JSON.stringify({ body: { messages: [call] } }))
    await warning(page, 'otherSigner').waitFor()
    await page.reload()
    await button(page, 'Change the sender to this DAO').click()
    expect(await textOf(warning(page, 'oldSenderRemains'))).toContain('transfer.recipient')
    await expect.poll(() => cardKeys(page)).toEqual(['spend'])
    await button(page, 'Start a proposal with this').click()
    expect((await exported(page)).msgs).toEqual([wasmExecute(token, msg)])

    const spend = { actionKey: 'spend', data: { to: ANA, amount: 7, denom: 'ucosm' } }
    const prefill = btoa(
      JSON.stringify({ id: 'DaoProposalSingle', data: { title: 'Prefilled', actionData: [spend] } }),
    )
    await page.goto(`${page.url()}?prefill=${prefill}`)
    await button(page, 'Open as a new draft').click()
    await expect
      .poll(() => exported(page))
      .toMatchObject({ title: 'Prefilled', msgs: [bankSend(ANA, '7000000', 'ucosm')] })

    await page.goto(page.url().replace(/dao\/.*/, 'wallet'))
    await page.getByRole('heading', { name: 'Send from your wallet' }).waitFor()
    await connectAs(page, member)
    await button(page, 'Add “Spend”').click()
    await box(page, 'Token').selectOption(`cw20:${token}`)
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
