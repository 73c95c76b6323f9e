import { deflateSync } from 'node:zlib'
import { expect, test } from 'vitest'
import { LIMITS } from '../../../src/core/cosmos/limits'
import { describeInBrowser, openApp } from '../../support/browser'
import { createFakeWallet } from '../../support/fakeWallet'
import { bankSend, propose } from '../../support/testChain'
import { ANA, BEN, exported, openEditor, ownDao, savedNames, upload } from '../support/drafts'
import { addAction, box, button, cardKeys, cards, submit, warning } from '../support/member'

const titleOf = (page) => box(page, 'Title').inputValue()

describeInBrowser('drafts', () => {
  test('a reload at once keeps finished actions as messages, and unfinished ones as typed', async () => {
    const { page } = await openEditor()
    const half = await addAction(page, 'Spend', { Recipient: 'wasm1half', Amount: '1,000' })
    await box(half, 'Token').selectOption({ label: 'COSM' })
    const call = await addAction(page, 'Execute contract', {
      Contract: BEN,
      Message: '{"id":9007199254740993,"open":false}',
    })
    for (const [row, label] of ['ugrant', 'COSM'].entries()) {
      await button(call, 'Add a coin').click()
      await box(call, 'Amount').nth(row).fill('2')
      await box(call, 'Coin').nth(row).selectOption({ label })
    }
    await button(cards(page).nth(1), 'Move up').click()
    await button(cards(page).nth(0), 'Duplicate').click()
    await addAction(page, 'Custom message', { Message: '{"half' })
    await button(cards(page).nth(2), 'Move up').click()
    const before = await exported(page)
    expect(before.msgs.map(({ wasm }) => atob(wasm.execute.msg))).toEqual(
      Array(2).fill('{"id":9007199254740993,"open":false}'),
    )
    expect(before.unfinished.map(({ at, key }) => [at, key])).toEqual([
      [1, 'spend'],
      [2, 'custom'],
    ])

    await box(page, 'Title').fill('Zürich 日本')
    await page.reload()
    await expect.poll(() => cardKeys(page)).toEqual(['execute', 'spend', 'execute', 'custom'])
    await expect.poll(() => box(cards(page).nth(1), 'Amount').inputValue()).toBe('1,000')
    expect(await box(cards(page).nth(3), 'Message').inputValue()).toBe('{"half')
    expect(await exported(page)).toEqual({ ...before, title: 'Zürich 日本' })
  })

  test('drafts are named, switched and deleted, and a second tab overwrites none', async () => {
    const { page } = await openEditor()
    await box(page, 'Title').fill('First')
    await button(page, 'New draft').click()
    await expect.poll(() => titleOf(page)).toBe('')
    await box(page, 'Title').fill('Second')
    await expect.poll(() => savedNames(page)).toEqual(['First', 'Second'])

    const tab = await page.context().newPage()
    await tab.goto(page.url())
    await expect.poll(() => titleOf(tab)).toBe('Second')
    await box(tab, 'Title').fill('Second, in a tab')
    await expect.poll(() => savedNames(page)).toContain('Second, in a tab')
    await box(page, 'Description').fill('Typed here')
    await warning(page, 'draftForked').waitFor()
    await box(page, 'Name of the open draft').fill('Mine')
    await expect.poll(() => savedNames(tab)).toEqual(['First', 'Mine', 'Second, in a tab'])

    const row = (name) => page.getByRole('listitem').filter({ hasText: name })
    await button(row('First'), 'Open').click()
    await expect.poll(() => titleOf(page)).toBe('First')
    await button(row('First'), 'Delete').click()
    await button(page, 'Delete for good').click()
    await button(row('Mine'), 'Open').click()
    await expect.poll(() => box(page, 'Description').inputValue()).toBe('Typed here')
    expect(await savedNames(page)).toEqual(['Mine', 'Second, in a tab'])
  })

  test('pasted payments follow their draft into the copy that a second tab forces', async () => {
    const { page } = await openEditor()
    await box(page, 'Title').fill('Payroll')
    await page.getByText('Saved in this browser').waitFor()
    await button(page, 'Import payments or messages').click()
    await box(page, 'Or paste here').fill(`${ANA},5,COSM`)
    const tab = await page.context().newPage()
    await tab.goto(page.url())
    await box(tab, 'Title').fill('Payroll, in a tab')
    await expect.poll(() => savedNames(page)).toEqual(['Payroll, in a tab'])
    await box(page, 'Description').fill('Typed here')
    await warning(page, 'draftForked').waitFor()
    await page.reload()
    await expect.poll(() => box(page, 'Description').inputValue()).toBe('Typed here')
    await expect.poll(() => box(page, 'Or paste here').inputValue()).toBe(`${ANA},5,COSM`)

    await button(page, 'Add 1 payment').click()
    await button(page, 'Export payments (CSV)').waitFor()
    await page.reload()
    await button(page, 'Import payments or messages').click()
    expect(await box(page, 'Or paste here').inputValue()).toBe('')
  })

  test('full storage is said, and still loses nothing to a reload', async () => {
    const { page } = await openEditor()
    await box(page, 'Title').waitFor()
    await page.evaluate(() => {
      for (let size = 2 ** 22, index = 0; size >= 1; index++) {
        try {
          localStorage.setItem(`${index}`, 'x'.repeat(size))
        } catch {
          size /= 2
        }
      }
    })
    await box(page, 'Title').fill('No room')
    await warning(page, 'draftNotSaved').waitFor()
    await page.reload()
    await expect.poll(() => titleOf(page)).toBe('No room')
    await warning(page, 'draftNotSaved').waitFor()
    await page.evaluate(() => localStorage.clear())
    await box(page, 'Title').fill('Room again')
    await page.getByText('Saved in this browser').waitFor()
  })

  test('a link that is cut, foreign or merely unexpected never replaces work', async () => {
    const { page, linkTo } = await openEditor()
    await box(page, 'Title').fill('My work')
    const link = linkTo({ title: 'Theirs', msgs: [bankSend(ANA, '5', 'ucosm')] })

    await page.goto(link.slice(0, -20))
    await page.getByText('This link is cut short').waitFor()
    await page.goto(linkTo({ title: 'Foreign', dao: BEN }))
    await expect.poll(() => warning(page, 'foreignDraft').innerText()).toContain(BEN)
    await page.goto(link)
    await warning(page, 'linkedDraft').waitFor()
    expect([await titleOf(page), await savedNames(page)]).toEqual(['My work', ['My work']])

    await button(page, 'Open as a new draft').click()
    await expect.poll(() => cardKeys(page)).toEqual(['spend'])
    await page.reload()
    await warning(page, 'importedDraft').waitFor()
    expect(await savedNames(page)).toEqual(['My work', 'Theirs'])
    expect(await button(page, 'Sign and submit').count()).toBe(0)
  })

  test('a shared link and an exported file open in another profile as the same draft', async () => {
    const { page, home } = await openEditor()
    const draft = { ...home, title: 'Shared', description: 'R&D', msgs: [{ custom: { open: false } }] }
    await upload(page, 'Import draft', JSON.stringify(draft))
    await expect.poll(() => cardKeys(page)).toEqual(['custom'])
    await button(page, 'Share as a link').click()
    const link = await box(page, 'Link to this draft').inputValue()

    const { page: other } = await openEditor()
    await other.goto(link)
    await expect.poll(() => cardKeys(other)).toEqual(['custom'])
    expect(await exported(other)).toEqual(draft)
  })

  test('form state that crashes its card, or names no action, is kept and cannot be signed', async () => {
    const { page, linkTo } = await openEditor()
    const unfinished = [
      { at: 0, key: 'spend', data: { type: 'coins', to: ANA, denom: '', amount: '', coins: null } },
      { at: 0, key: 'custom', data: { message: 5 } },
      { at: 0, key: 'gone', data: { note: 'typed long ago' } },
    ]
    await page.goto(linkTo({ title: 'Odd', unfinished }))
    await page.getByText('This action could not be shown').first().waitFor()
    await box(page, 'Description').fill('Still editable')
    await button(page, 'Preview').click()
    await page.getByText(/cannot be turned into a message|Some fields need attention/).waitFor()
    await page.reload()
    await page.getByText('Show what was entered').last().click()
    await page.getByText('typed long ago').waitFor()
    expect(await exported(page)).toMatchObject({ description: 'Still editable', msgs: [], unfinished })
  })

  test('a duplicate outlasts a declined signature, is sent byte for byte, and is then gone', async () => {
    const { member, dao, config, route, stored } = await ownDao()
    const inner = btoa(`{ "update_members": {"remove": [],\n "add": [{"weight": 1, "addr": "${ANA}"}]} }`)
    const msgs = [
      bankSend(ANA, '5', 'ucosm'),
      { wasm: { execute: { contract_addr: dao.group, msg: inner, funds: [] } } },
    ]
    await propose(member, dao, { title: 'Original', description: 'Words', msgs })
    const wallet = createFakeWallet(member, {})
    const page = await openApp(config, route('/proposals/new?duplicate=A9'), { prepare: wallet.injectInto })
    await page.getByText('There is no proposal A9').waitFor()
    await page.goto(page.url().replace(/new.*/, 'new?duplicate=A1'))
    await expect.poll(() => cardKeys(page)).toEqual(['spend', 'manageMembers'])
    await box(page, 'Account').selectOption({ label: 'Keplr' })
    await page.locator(`[data-account="${member.address}"]`).waitFor()

    wallet.behaviour.declines = true
    await button(page, 'Preview').click()
    await button(page, 'Sign and submit').click()
    await expect.poll(() => wallet.signRequests.length).toBe(1)
    wallet.behaviour.declines = false
    await page.reload()
    await expect.poll(() => titleOf(page)).toBe('Original')
    await button(page, 'Preview').click()
    await submit(page)
    expect(await stored(2)).toMatchObject({ title: 'Original', description: 'Words', msgs })
    await page.goBack()
    expect([await titleOf(page), await savedNames(page)]).toEqual(['', []])
  })

  test('the largest link opens', async () => {
    const { page, linkTo, home } = await openEditor()
    const large = {
      ...home,
      title: 'Large',
      msgs: [],
      description: 'a\n'.repeat(LIMITS.unpackedLinkBytes / 3 - 500),
    }
    await page.goto(
      linkTo({}).replace(/draft=.*/, `draft=${deflateSync(JSON.stringify(large)).toString('base64url')}`),
    )
    await expect.poll(() => box(page, 'Title').inputValue()).toBe('Large')
    await warning(page, 'tooLarge').waitFor()
    expect(await warning(page, 'splitOffered').count()).toBe(0)
  })
})
