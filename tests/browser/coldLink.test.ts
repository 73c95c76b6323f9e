import { expect, inject, test } from 'vitest'
import { ORDINARY, tokenPayments } from '../bench/proposals'
import { watchCards } from '../bench/readable'
import { answerInWaves, wavesOf } from '../bench/roundTrips'
import { scriptKilobytes } from '../bench/scriptBytes'
import { describeInBrowser, openApp } from '../support/browser'
import { createMembersDao, propose, testChain } from '../support/testChain'
import { daoRoute } from './support/member'

async function openCold(dao, proposal) {
  const { config } = await testChain()
  return openApp({ chains: [config] }, daoRoute(config.chainId, dao.core, `/proposals/${proposal.name}`), {
    prepare: (page) => Promise.all([watchCards(page, proposal), answerInWaves(page)]),
  })
}

describeInBrowser('a cold link to a proposal', () => {
  test('is readable within 250 KB of JavaScript and 4 round trips', async () => {
    const page = await openCold((await testChain()).membersDao, ORDINARY)
    expect((await wavesOf(page)).length).toBeOneOf([2, 3, 4])
    const { beforeCards } = await scriptKilobytes(page, inject('appDir'))
    // React alone weighs 40 KB, so less than that would be a fault in the weighing.
    expect(beforeCards).toBeGreaterThan(40)
    expect(beforeCards).toBeLessThanOrEqual(250)
  })

  test('needs no more round trips for 30 actions in 12 unknown tokens', async () => {
    const chain = await testChain()
    const member = await chain.newAccount()
    const dao = await createMembersDao(member, chain.codeIds)
    const { msgs, ...expected } = await tokenPayments(member, chain.codeIds, 30, 12)
    const page = await openCold(dao, { ...expected, name: `A${await propose(member, dao, { msgs })}` })
    expect((await wavesOf(page)).length).toBeOneOf([3, 4])
  })
})
