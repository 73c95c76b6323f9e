import { expect, test } from 'vitest'
import { memoryCache } from '../../../src/core/history/Cache'
import { queryDetails } from '../../../src/core/ledger/details'
import { startFaultProxy } from '../../support/faultProxy'
import { withHabits } from '../../support/nodeHabits'
import { chain, nodeRefusal, rpcTo } from '../client/setup'
import { daoBehindGateway, FUNDING } from './setup'

test.each(['strictEquality', 400, 500, 'hang'] as const)(
  'a range of heights that is turned down (%s) is searched without',
  async (ranges) => {
    const { behave, give, ledger } = await daoBehindGateway(ranges === 'hang' ? { timeoutMs: 1_000 } : {})
    behave({ ranges })
    await ledger()
    await give('7')
    await expect.poll(ledger).toMatchObject({ amounts: [FUNDING, '7'], addsUp: true })
  },
)

test('a search that one node refuses, in any words, is put to the next', async () => {
  const { ledger } = await daoBehindGateway()
  const refusing = await startFaultProxy(chain.rpcUrl, {
    rewrite: ({ method }) => (method.endsWith('_search') ? nodeRefusal('buy a plan') : undefined),
  })
  const rpc = rpcTo([refusing.url, chain.rpcUrl])
  await expect.poll(() => ledger(rpc)).toMatchObject({ amounts: [FUNDING], addsUp: true })
})

test('with no search at all, the kept entries stand and are not said to add up', async () => {
  const { behave, ledger } = await daoBehindGateway()
  await expect.poll(ledger).toMatchObject({ addsUp: true })
  behave({ searches: 500 })
  expect(await ledger()).toMatchObject({ amounts: [FUNDING], reach: null, addsUp: false })
})

test('a late index is said, and what it lacked comes once it has caught up', async () => {
  const { behave, give, giveToken, ledger } = await daoBehindGateway()
  const indexTo = await give('7')
  await giveToken('9')
  behave({ backEnds: [{ indexTo }] })
  await give('8')
  expect(await ledger()).toMatchObject({ amounts: [FUNDING, '7'], holes: ['behind'], addsUp: false })
  behave()
  await expect.poll(ledger).toMatchObject({ amounts: [FUNDING, '7', '9', '8'], addsUp: true })
})

test('a shallow index that hides only a cw20 is said, and a deeper one mends it', async () => {
  const { behave, giveToken, ledger, proxy } = await daoBehindGateway()
  const indexFrom = (await giveToken('9')) + 1
  const shallow = withHabits({ backEnds: [{ indexFrom }] })
  // The coins are found, so no balance gives the hole away.
  proxy.rules.serve = (calls, ask) =>
    calls[0].params.query?.startsWith('coin_') ? Promise.all(calls.map(ask)) : shallow.serve(calls, ask)
  const short = await ledger()
  expect(short).toMatchObject({ amounts: [FUNDING], accounts: [{ difference: 0n }], addsUp: false })
  expect(short.holes).toContain('shallow')
  behave()
  await expect.poll(ledger).toMatchObject({ amounts: [FUNDING, '9'], addsUp: true })
})

test('a transaction that is too large for a gateway costs only its own entries, and only there', async () => {
  const { behave, give, giveLarge, ledger } = await daoBehindGateway()
  await giveLarge()
  await give('7')
  behave({ maxBytes: 50_000 })
  await expect.poll(ledger).toMatchObject({ amounts: [FUNDING, '7'], holes: ['refused'], addsUp: false })
  behave()
  await expect.poll(ledger).toMatchObject({ amounts: { length: 102 }, addsUp: true })
})

test('a date that one back end lacked is asked for again', async () => {
  const { behave, cache, give, ledger, rpc } = await daoBehindGateway()
  const height = await give('7')
  const prunedBelow = await give('8')
  const { block } = await ledger()
  const wanted = { heights: [height, prunedBelow], proposals: [] }
  const date = async () => (await queryDetails({ rpc, cache, block }, [], wanted)).times[height]
  behave({ backEnds: [{ prunedBelow }] })
  expect(await date()).toBeNull()
  behave()
  expect(await date()).toBe(Date.parse((await chain.client.getBlock(height)).header.time))
})

test('what was kept of a chain that has been reset is dropped, also where its block is pruned', async () => {
  const { behave, dao, give, ledger, rpc } = await daoBehindGateway()
  const prunedBelow = await give('7')
  const cache = memoryCache()
  await ledger(rpc, cache)
  const key = `history/3/${dao.address}`
  const kept = await cache.get(key)
  const old = { ...kept.entries[0], hash: 'A', height: 1, amount: '666' }
  await cache.set(key, { ...kept, block: { height: 2, time: 1 }, entries: [old] })
  behave({ backEnds: [{ prunedBelow }] })
  await expect.poll(() => ledger(rpc, cache)).toMatchObject({ amounts: [FUNDING, '7'] })
})
