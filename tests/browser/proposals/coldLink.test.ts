import { expect, inject, test } from 'vitest'
import { proposeCoinPayment } from '../../bench/measureColdLink'
import { ORDINARY, tokenPayments } from '../../bench/proposals'
import { watchCards } from '../../bench/readable'
import { answerInWaves, wavesOf } from '../../bench/roundTrips'
import { scriptKilobytes } from '../../bench/scriptBytes'
import { stopClocks } from '../../bench/stopClocks'
import { describeInBrowser, openApp } from '../../support/browser'
import { startFaultProxy } from '../../support/faultProxy'
import { createMembersDao, propose, testChain } from '../../support/testChain'
import { cards, daoRoute, textOf } from '../support/member'

async function openCold(dao, proposal, until?) {
  const { config } = await testChain()
  return openApp({ chains: [config] }, daoRoute(config.chainId, dao.core, `/proposals/${proposal.name}`), {
    prepare: (page) => Promise.all([watchCards(page, proposal), answerInWaves(page, until)]),
  })
}

describeInBrowser('a cold link to a proposal', () => {
  test('is readable within 4 round trips', async () => {
    const page = await openCold((await testChain()).membersDao, ORDINARY)
    expect((await wavesOf(page)).length).toBeOneOf([2, 3, 4])
  })

  test('has the verdict of a coin payment within 5 round trips, and loads none of the heavy scripts', async () => {
    const chain = await testChain()
    const member = await chain.newAccount()
    const membersDao = await createMembersDao(member, chain.codeIds)
    const page = await openCold(membersDao, await proposeCoinPayment({ member, membersDao }), 'judgedAt')
    expect((await wavesOf(page)).length).toBeOneOf([3, 4, 5])
    const kilobytes = await scriptKilobytes(page, inject('appDir'))
    // React alone weighs 40 KB, so less than that would be a fault in the weighing.
    expect(kilobytes).toBeGreaterThan(40)
    // The benchmark has the target of 300 KB. This fails if other pages' strings or the rehearsal join the page.
    expect(kilobytes).toBeLessThanOrEqual(340)
  })

  test('needs no more round trips for 30 actions in 12 unknown tokens', async () => {
    const chain = await testChain()
    const member = await chain.newAccount()
    const dao = await createMembersDao(member, chain.codeIds)
    const { msgs, ...expected } = await tokenPayments(member, chain.codeIds, 30, 12)
    const page = await openCold(dao, { ...expected, name: `A${await propose(member, dao, { msgs })}` })
    expect((await wavesOf(page)).length).toBeOneOf([3, 4])
  })

  test('is asked for while the app is still loading, of the user’s own node alone, and not again', async () => {
    const { config, rpcUrl, membersDao } = await testChain()
    const [listed, own] = [await startFaultProxy(rpcUrl), await startFaultProxy(rpcUrl)]
    const timesAsked = (query) =>
      own.calls('abci_query').filter(({ params }) => Buffer.from(params.data, 'hex').includes(query)).length
    const route = daoRoute(config.chainId, membersDao.core, `/proposals/${ORDINARY.name}`)
    let askedBeforeApp

    const page = await openApp({ chains: [{ ...config, assets: [], rpc: [listed.url] }] }, route, {
      async prepare(page) {
        await stopClocks(page)
        const nodes = [{ chainId: config.chainId, rpc: own.url }]
        await page.addInitScript(
          (settings) => localStorage.setItem('docket/v1/chains', JSON.stringify(settings)),
          { version: 1, chains: [], nodes },
        )
        await page.route('**/assets/createApp-*.js', async (script) => {
          await expect.poll(() => timesAsked('{"proposal":')).toBe(1)
          askedBeforeApp = timesAsked('{"proposal":')
          await script.continue()
        })
      },
    })
    await expect.poll(() => textOf(cards(page).first())).toContain('400 BUILD')
    expect([askedBeforeApp, timesAsked('{"proposal":')]).toEqual([1, 1])
    expect(listed.requests).toEqual([])
  })
})
