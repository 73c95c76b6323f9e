import { expect, test } from 'vitest'
import ofBook from '../../cases/verdicts/lookalike-of-book-entry.json'
import { describeInBrowser, openApp } from '../../support/browser'
import { bankSend, createMembersDao, propose, testChain } from '../../support/testChain'
import { daoRoute } from '../support/member'

describeInBrowser("a proposal's summary", async () => {
  const chain = await testChain()
  const [member, payee] = await chain.newAccounts(2)
  const dao = await createMembersDao(member, chain.codeIds, {
    treasury: [{ denom: 'ucosm', amount: '9000000000' }],
  })

  async function open(proposal, options?) {
    const route = daoRoute(
      chain.config.chainId,
      dao.core,
      `/proposals/A${await propose(member, dao, proposal)}`,
    )
    const page = await openApp({ chains: [chain.config] }, route, options)
    return page.getByRole('region', { name: 'Summary' })
  }

  test('says what a payment does, and what its green box accounts for', async () => {
    const summary = await open({ title: 'Pay 12 COSM', msgs: [bankSend(payee.address, '12000000', 'ucosm')] })
    await summary.locator('[data-verdict=clear]').waitFor()
    expect(await summary.locator('[data-summary]').innerText()).toMatch(`It pays 12 COSM to`)
    expect(await summary.locator('[data-accounted]').innerText()).toMatch('1 transfer that a card states')
  })

  test('says when the description names another payee, and that the one who is paid is unknown', async () => {
    const msgs = [bankSend(payee.address, '13000000', 'ucosm')]
    const summary = await open({ description: `For ${member.address}.`, msgs })
    await summary.locator('[data-warning=otherPayeeThanText] [data-standing=unknown]').waitFor()
    expect(await summary.locator('[data-verdict]').getAttribute('data-verdict')).toBe('caution')
  })

  test("names the entry of the reader's own book that a recipient imitates", async () => {
    const save = (book) => localStorage.setItem('docket/v1/addressBook', JSON.stringify(book))
    const prepare = (page) => page.addInitScript(save, ofBook.addressBook)
    const summary = await open({ msgs: ofBook.review }, { prepare })
    await summary.locator('[data-verdict=risk]').waitFor()
    expect(await summary.locator('[data-warning=lookalikeRecipient]').innerText()).toMatch('Ada')
  })
})
