import { expect, test } from 'vitest'
import { exampleAddress } from '../../../src/core/cosmos/address'
import { describeInBrowser, openApp } from '../../support/browser'
import { buildExchange } from '../../support/exchange'
import { bankSend, createMembersDao, testChain, wasmExecute } from '../../support/testChain'
import { accessibilityFaults } from '../support/accessibility'
import { keyboardFaults } from '../support/keyboard'
import { addAction, box, button, cards, daoRoute, status } from '../support/member'

const PAYEE = exampleAddress('wasm', 1)

async function openSeeded(faultsOf = accessibilityFaults) {
  const chain = await testChain()
  const { config, membersDao, stakedDao } = chain
  const page = await openApp({ chains: [config] })
  const base = page.url().split('#')[0]
  const check = async (name) => expect.soft(await faultsOf(page), name).toEqual([])
  async function visit(route, ready) {
    // If only the hash changed, the last page would still be there to pass for this one.
    await page.goto('about:blank')
    await page.goto(base + route)
    await page.locator(ready).first().waitFor()
    await check(route)
  }
  const inDao = (rest, dao = membersDao) => daoRoute(config.chainId, dao.core, rest)
  return { page, config, stakedDao, membersDao, check, visit, inDao }
}

describeInBrowser('accessibility', () => {
  test('the pages for reading pass axe, light and dark, and fit 360 px', async () => {
    const { page, config, stakedDao, membersDao, check, visit, inDao } = await openSeeded()
    await visit('#/', 'text=Builders Guild')
    await visit('#/no/such/page', 'text=Not found')
    await visit(inDao(''), '[data-status=execution_failed]')
    await box(page, 'Account').selectOption({ label: 'Member 1' })
    await page.locator('[data-account]').waitFor()
    if (stakedDao) await visit(inDao('', stakedDao), 'text=Harbor Protocol')
    await visit(inDao('/proposals/A5'), '[data-simulation]')
    await visit(inDao('/proposals/A2'), 'text=none of the actions took effect')
    await visit(inDao('/proposals/A1'), 'text=Created contract')
    for (const summary of await page.locator('summary').all()) await summary.click()
    await check('A1, unfolded')

    await visit(`#/${config.chainId}/gov`, 'text=has no governance module')
    await visit(`#/${config.chainId}/inspect`, 'textarea')
    await visit(inDao('/inspect'), 'text=Builders Guild')
    const payments = Array.from({ length: 6 }, () => bankSend(PAYEE, '90000000000', 'ucosm'))
    const nested = wasmExecute(membersDao.core, { execute_admin_msgs: { msgs: payments.slice(0, 1) } })
    await box(page, 'Messages').fill(JSON.stringify([...payments, nested, { custom: {} }]))
    await page.locator('[data-simulation=fails]').waitFor()
    await check('inspect, with a folded run, nested cards and warnings')
  }, 400_000)

  test('the pages of control pass axe, light and dark, fit 360 px, and need no mouse', async () => {
    const { dao, contracts, outsider, msgs, pass, takePositions } = await buildExchange()
    await takePositions()
    await pass(msgs.approve(contracts.token, outsider.address, '5'))
    const { page, config, check, visit, inDao } = await openSeeded()
    await visit(inDao('/control', dao), '[data-power=allowance]')
    await page.locator('[data-power=allowance]').getByRole('checkbox').first().press('Space')
    await button(page, 'Add contract').press('Enter')
    await button(page, 'Take back 1 chosen power').waitFor()
    await check('control, with a chosen power and an error')
    expect.soft(await keyboardFaults(page)).toEqual([])

    await visit(inDao('/treasury', dao), '[data-position]')
    const farm = `#/${config.chainId}/contract/${contracts.farm}`
    await visit(`${farm}?dao=${dao.core}`, '[data-position]')
    for (const summary of await page.locator('summary').all()) await summary.press('Enter')
    await button(page, 'Run query').waitFor()
    await check('a contract, unfolded')
    expect.soft(await keyboardFaults(page)).toEqual([])
    await visit(farm, 'text=Builders Guild')
  }, 400_000)

  test('the forms pass axe, light and dark, and fit 360 px', async () => {
    const { page, config, check, visit, inDao } = await openSeeded()
    await visit(`#/${config.chainId}/create`, 'form')
    await visit(`#/${config.chainId}/wallet`, 'h1')
    await box(page, 'Account').selectOption({ label: 'Member 1' })
    await button(page, 'Add an action').waitFor()
    await check('wallet, connected')

    await visit(inDao('/proposals/new'), 'form')
    const spend = await addAction(page, 'Spend', { Amount: '1,0' })
    await button(page, 'Preview').click()
    await page.getByRole('button', { name: 'Import payments' }).click()
    await button(page, 'Add an action').click()
    await check('editor, with errors, the importer and the picker')

    await box(page, 'Title').fill('Title')
    await box(spend, 'Recipient').fill(PAYEE)
    await box(spend, 'Token').selectOption({ label: 'COSM' })
    await box(spend, 'Amount').fill('1')
    await button(page, 'Preview').click()
    await button(page, 'Sign and submit').waitFor()
    await check('preview')
  }, 400_000)

  test('every action’s form and card passes axe, light and dark, and fits 360 px', async () => {
    const page = await openApp({ chains: [] }, '#/gallery')
    page.setDefaultTimeout(120_000)
    await page.locator('[data-exhibit=custom] article').first().waitFor()
    expect(await accessibilityFaults(page)).toEqual([])
  }, 400_000)

  test('the main job can be done by keyboard alone', async () => {
    const chain = await testChain()
    const member = await chain.newAccount()
    const dao = await createMembersDao(member, chain.codeIds)
    const payee = await chain.newAccount([])
    const page = await openApp({ chains: [chain.configFor([member], [dao.core])] })
    const { keyboard } = page
    async function tabTo(target) {
      await target.waitFor()
      for (let presses = 0; presses < 120; presses++) {
        if (await target.evaluate((element) => element === document.activeElement)) return
        await keyboard.press('Tab')
      }
      throw new Error(`The Tab key never reaches ${target}`)
    }
    async function press(target) {
      await expect.poll(() => target.isEnabled()).toBe(true)
      await tabTo(target)
      await keyboard.press('Enter')
    }
    async function type(target, text) {
      await tabTo(target)
      await keyboard.type(text)
    }

    await press(page.getByRole('link', { name: 'Test DAO' }))
    await tabTo(box(page, 'Account'))
    await keyboard.press('ArrowDown')
    await page.locator(`[data-account="${member.address}"]`).waitFor()
    await press(page.getByRole('link', { name: 'New proposal', exact: true }))
    await type(box(page, 'Title'), 'No mouse')
    await press(button(page, 'Add an action'))
    await type(page.getByPlaceholder('Search actions'), 'Spend')
    await keyboard.press('Enter')
    await type(box(cards(page), 'Recipient'), payee.address)
    await cards(page).getByRole('option', { name: 'COSM' }).waitFor({ state: 'attached' })
    await type(box(cards(page), 'Token'), 'C')
    await type(box(cards(page), 'Amount'), '4')
    await press(button(page, 'Preview'))
    await press(button(page, 'Sign and submit'))
    await press(button(page, 'Vote yes'))
    await press(button(page, 'Execute'))
    await expect.poll(() => status(page)).toBe('executed')
    expect((await chain.client.getBalance(payee.address, 'ucosm')).amount).toBe('4000000')
  })

  test('the Tab key reaches every control of a DAO’s home, and shows where it is', async () => {
    const { page, visit, inDao } = await openSeeded(keyboardFaults)
    await page.getByRole('link', { name: 'Builders Guild' }).click()
    await box(page, 'Account').selectOption({ label: 'Member 1' })
    await page.locator('[data-account]').waitFor()
    await visit('#/', 'text=Builders Guild')
    await visit(inDao(''), '[data-needs-vote]')
    await visit(inDao('/treasury'), '[data-reconciled]')
    await visit(inDao('/members'), 'text=/Voted in \\d/')
    await visit(inDao('/rules'), 'text=Voting period')
    await visit(inDao('/proposals/A6'), '[data-rehearsal=confirmed]')
    await visit('#/inbox', '[data-inbox=vote]')
    await visit('#/names', 'form')
  })

  test('a DAO’s pages pass axe, fit 360 px, and have words in the longest language', async () => {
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
