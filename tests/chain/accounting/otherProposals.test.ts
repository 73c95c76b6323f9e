import { expect, test } from 'vitest'
import { exampleAddress } from '../../../src/core/cosmos/address'
import { passProposal } from '../../support/actingDao'
import { bankSend, createMembersDao, propose, testChain, vote, wasmExecute } from '../../support/testChain'
import ofBook from '../../cases/verdicts/lookalike-of-book-entry.json'
import ofPayee from '../../cases/verdicts/lookalike-of-past-payee.json'
import overcommitted from '../../cases/verdicts/overcommitted.json'
import { judgeFor } from './support/judge'

const chain = await testChain()
const [ADA, BEN] = [81, 82].map((seed) => exampleAddress('wasm', seed))
const pay = (to, cosm) => [bankSend(to, `${cosm}000000`, 'ucosm')]

async function daoHolding(cosm) {
  const coins = (amount) => [{ denom: 'ucosm', amount: `${amount}000000` }]
  const member = await chain.newAccount(coins(cosm + 100))
  const dao = await createMembersDao(member, chain.codeIds, { treasury: coins(cosm) })
  return { member, dao, judge: await judgeFor(dao.core), pass: (msgs) => passProposal(member, dao, msgs) }
}

test('a lookalike of an earlier payee is a risk that names that payee', async () => {
  const { judge, pass } = await daoHolding(10_000)
  await pass(ofPayee.executeFirst)
  const { verdict, warnings } = await judge(ofPayee.thenReview)
  const like = ofPayee.executeFirst[0].bank.send.to_address
  expect([verdict, warnings]).toMatchObject(['risk', [{ params: { like }, standing: 'unknown' }]])
})

test("a lookalike of an entry in the DAO's address book is a risk that names the entry", async () => {
  const { judge, pass, dao } = await daoHolding(10_000)
  const [{ address: like, name }] = ofBook.addressBook
  expect((await judge(ofBook.review)).verdict).toBe('clear')
  await pass([wasmExecute(dao.core, { set_item: { key: `name:${like}`, value: name } })])
  expect(await judge(ofBook.review)).toMatchObject({ verdict: 'risk', warnings: [{ params: { like } }] })
})

test('passed proposals and this one may promise more than is held', async () => {
  const { judge, member, dao } = await daoHolding(48_000)
  for (const msgs of overcommitted.passButDoNotExecute)
    await vote(member, dao, await propose(member, dao, { msgs }))
  const { verdict, sentences } = await judge(overcommitted.thenReview)
  expect([verdict, sentences]).toEqual([
    'caution',
    [expect.stringContaining('(A5, A4, A3, A2, A1), 54,015 COSM is promised, and the DAO holds 48,000 COSM')],
  ])
  expect((await judge(pay(ADA, 2_000))).verdict).toBe('clear')
})

test('a regular payee may get a raise, and not a thousand times the usual', async () => {
  const { judge, pass } = await daoHolding(50_000)
  for (const amount of [9, 10, 11]) await pass(pay(ADA, amount))
  expect((await judge(pay(ADA, 15))).verdict).toBe('clear')
  expect((await judge(pay(ADA, 10_000))).sentences).toEqual([
    `${ADA} gets 10,000 COSM, which is 1000 times the usual 10 COSM. That address is no member, and has been paid before.`,
  ])
})

test('slices of just under a quarter count together for one party, and not for another', async () => {
  const { judge, pass } = await daoHolding(10_000)
  for (const amount of [2_400, 1_800]) await pass(pay(ADA, amount))
  expect((await judge(pay(ADA, 1_400))).sentences).toEqual([
    expect.stringContaining(`Together with A2, A1, ${ADA} gets 5,600 COSM, which is 56% of`),
  ])
  expect((await judge(pay(BEN, 1_400))).verdict).toBe('clear')
})

test('a payroll stays clear however often it has run', async () => {
  const { judge, pass } = await daoHolding(30_000)
  const payroll = (raise) => [...pay(ADA, 2_600), ...pay(BEN, 1_800 + raise)]
  for (const raise of [0, 100]) await pass(payroll(raise))
  expect((await judge(payroll(300))).verdict).toBe('clear')
  expect((await judge([...pay(ADA, 5_000), ...pay(BEN, 1)])).flagged).toEqual(['largeShareInParts'])
})
