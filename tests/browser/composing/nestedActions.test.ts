import { expect, test } from 'vitest'
import { exampleAddress } from '../../../src/core/cosmos/address'
import { actingDao } from '../../support/actingDao'
import { describeInBrowser, openApp } from '../../support/browser'
import { createMembersDao } from '../../support/testChain'
import {
  addAction,
  box,
  button,
  cardKeys,
  cards,
  clickUntilStatus,
  connectAs,
  daoRoute,
  submit,
  textOf,
} from '../support/member'

const PAYEE = exampleAddress('wasm', 63)

const nestedCards = (parent) => parent.locator('article[data-action]')

async function addNested(parent, label, values) {
  const index = await nestedCards(parent).count()
  await button(parent, 'Add an action').click()
  await parent.getByPlaceholder('Search actions').fill(label)
  await parent.getByPlaceholder('Search actions').press('Enter')
  const card = nestedCards(parent).nth(index)
  for (const [name, value] of Object.entries(values)) await box(card, name).fill(value)
  return card
}

describeInBrowser('nested actions', () => {
  test('are composed for a sub DAO, reordered inside and out, and executed in screen order', async () => {
    const { chain, member, other, dao, run, query, balance } = await actingDao()
    const sub = await createMembersDao(other, chain.codeIds, { name: 'Grants', core: { admin: dao.core } })
    await run(['listSubDaos', { add: [{ addr: sub.core, charter: null }] }])
    const route = daoRoute(chain.config.chainId, dao.core, '/proposals/new')
    const page = await openApp({ chains: [chain.configFor([member])] }, route)
    await connectAs(page, member)
    await box(page, 'Title').fill('Act for the sub DAO')

    await addAction(page, 'Set storage item', { Key: 'owner', Value: 'parent' })
    let parent = await addAction(page, 'Execute as DAO admin')
    await parent.getByRole('option', { name: /^Grants/ }).waitFor({ state: 'attached' })
    await box(parent, 'DAO administered').selectOption({ index: 1 })
    await expect.poll(() => box(parent, 'DAO').inputValue()).toBe(sub.core)
    await addNested(parent, 'Set storage item', { Key: 'last', Value: 'first typed' })
    await addNested(parent, 'Set storage item', { Key: 'last', Value: 'second typed' })
    const spend = await addNested(parent, 'Spend', { Recipient: PAYEE, Amount: '1,5' })
    await box(spend, 'Token').selectOption({ label: 'COSM' })
    await button(page, 'Preview').click()
    await page.getByText('Some fields need attention').waitFor()

    await button(nestedCards(parent).nth(1), 'Move up').click()
    await button(parent, 'Move up').first().click()
    parent = cards(page).nth(0)
    await button(nestedCards(parent).nth(2), 'Move up').click()
    await nestedCards(parent).nth(1).getByText('Leave out commas').waitFor()
    await box(nestedCards(parent).nth(1), 'Amount').fill('1.5')

    await button(page, 'Preview').click()
    await expect.poll(() => cardKeys(page)).toEqual(['adminExecute', 'storageItem'])
    await expect.poll(() => textOf(cards(page).first())).toMatch(/second typed.*Send 1\.5 COSM.*first typed/)
    await submit(page)
    await clickUntilStatus(page, 'Vote yes', 'passed')
    await clickUntilStatus(page, 'Execute', 'executed')

    expect(await query(sub.core, { list_items: {} })).toEqual([['last', 'first typed']])
    expect(await query(dao.core, { list_items: {} })).toEqual([['owner', 'parent']])
    expect(await balance(sub.core)).toBe(998_500_000n)
  })
})
