import { expect, test } from 'vitest'
import { isBroadcast } from '../../chain/client/setup'
import { describeInBrowser, openApp } from '../../support/browser'
import { startFaultProxy } from '../../support/faultProxy'
import { createMembersDao, testChain } from '../../support/testChain'
import { addPayment } from '../support/extension'
import { box, button, connectAs, daoRoute, textOf } from '../support/member'

const chain = await testChain()
const { chainId } = chain.config
const losesBroadcasts = (calls) => (isBroadcast(calls) ? 'dropBefore' : undefined)

async function openBehindProxy(member, route: string) {
  const proxy = await startFaultProxy(chain.rpcUrl)
  const page = await openApp({ chains: [{ ...chain.configFor([member]), rpc: [proxy.url] }] }, route)
  await connectAs(page, member)
  return { proxy, page }
}

describeInBrowser('signed transactions', () => {
  test('a payment shows its fee, outlives its page, and is repeated only when asked', async () => {
    const [member, payee] = [await chain.newAccount(), await chain.newAccount([])]
    const paid = async () => (await chain.client.getBalance(payee.address, 'ucosm')).amount
    const { proxy, page } = await openBehindProxy(member, `#/${chainId}/wallet`)
    await addPayment(page, payee.address, '10000')
    await button(page, 'Preview').click()
    await page.getByText('cannot pay the fee').first().waitFor()
    await page.locator('[data-simulation="fails"]').waitFor()
    await button(page, 'Back to editing').click()
    await box(page, 'Amount').fill('2')
    await button(page, 'Preview').click()
    await expect.poll(() => textOf(page.locator('.effect-detail').last())).toMatch(/9,997\.99\d+ COSM/)

    proxy.rules.fault = losesBroadcasts
    await button(page, 'Sign and send').click()
    await expect.poll(() => proxy.injected.length).toBeGreaterThan(0)
    await page.goto(page.url().replace(/#.*/, '#/'))
    await page.reload()
    await page.locator('[data-transaction="onItsWay"]').getByText('Sending the transaction').waitFor()
    proxy.rules.fault = undefined
    await page
      .locator('[data-transaction="succeeded"]')
      .getByRole('link', { name: 'Actions from your wallet' })
      .click()
    await page.getByRole('heading', { name: 'Sent' }).waitFor()
    expect(new Set(proxy.calls('broadcast_tx_sync').map(({ params }) => params.tx)).size).toBe(1)

    await button(page, 'Edit these actions again').click()
    await button(page, 'Preview').click()
    await button(page, 'Sign and send').click()
    await page.getByText('You signed exactly this before').waitFor()
    expect(await paid()).toBe('2000000')
    await button(page, 'Send it a second time').click()
    await page.getByRole('heading', { name: 'Sent' }).waitFor()
    expect(await paid()).toBe('4000000')
  })

  test('edits made during a submission are kept, and a missing script asks for a reload', async () => {
    const member = await chain.newAccount()
    const dao = await createMembersDao(member, chain.codeIds)
    const { proxy, page } = await openBehindProxy(member, daoRoute(chainId, dao.core, '/proposals/new'))
    await box(page, 'Title').fill('First')
    await page.route('**/assets/{runReview,deliver}-*.js', (request) => request.abort())
    await button(page, 'Preview').click()
    await button(page, 'Sign and submit').click()
    await button(page, 'Reload').waitFor()
    await page.unrouteAll()
    await Promise.all([page.waitForEvent('load'), button(page, 'Reload').click()])

    proxy.rules.fault = losesBroadcasts
    await button(page, 'Preview').click()
    await button(page, 'Sign and submit').click()
    await expect.poll(() => proxy.injected.length).toBeGreaterThan(0)
    await button(page, 'Back to editing').click()
    await box(page, 'Title').fill('Second')
    proxy.rules.fault = undefined
    await page.locator('[data-transaction="succeeded"]').waitFor()
    await page.reload()
    await expect.poll(() => box(page, 'Title').inputValue()).toBe('Second')
    const { proposals } = await chain.client.queryContractSmart(dao.proposalModule, { list_proposals: {} })
    expect(proposals.map(({ proposal }) => proposal.title)).toEqual(['First'])
  })
})
