import { expect, test } from 'vitest'
import { createRpc } from '../../../src/core/chain/rpc/createRpc'
import { lookUpDao } from '../../../src/core/daos/lookUpDao'
import { memoryCache } from '../../../src/core/history/Cache'
import { queryLedger } from '../../../src/core/ledger/queryLedger'
import { unbondedEntries } from '../../../src/core/ledger/silentEntries'
import { queryTreasury } from '../../../src/core/treasury/queryTreasury'
import { createToken } from '../../../src/devnet/seed/contracts'
import { createMembersDao } from '../../../src/devnet/seed/createMembersDao'
import { bankSend, wasmExecute } from '../../../src/devnet/seed/messages'
import { passProposal } from '../../support/actingDao'
import { testChain } from '../../support/testChain'

async function setUp() {
  const chain = await testChain()
  const member = await chain.newAccount()
  const created = await createMembersDao(member, chain.codeIds)
  const rpc = createRpc({ chainId: chain.config.chainId, endpoints: chain.config.rpc })
  const { dao } = await lookUpDao(rpc, created.core)
  async function read(cache, node = rpc) {
    const treasury = await queryTreasury({ chain: chain.config, rpc: node }, dao, cache)
    return queryLedger(node, dao.address, treasury.history, treasury.balances, cache)
  }
  return { chain, member, created, rpc, read }
}

const summary = ({ lines }) =>
  lines.map(({ kind, amount, after, proposal }) => [kind, amount, after, proposal])

test('a ledger that is read in steps equals one read at once, and knows a cw20’s first balances', async () => {
  const { chain, member, created, read } = await setUp()
  const cache = memoryCache()
  const token = await createToken(member, chain.codeIds, {
    balances: [{ address: created.core, amount: '70' }],
    owner: created.core,
  })
  await passProposal(member, created, [
    bankSend(member.address, '5', 'ucosm'),
    wasmExecute(token, { burn: { amount: '20' } }),
  ])
  await read(cache)
  await passProposal(member, created, [
    wasmExecute(token, { mint: { recipient: created.core, amount: '1' } }),
  ])

  await expect
    .poll(async () => summary(await read(cache)))
    .toEqual([
      ['transfer', '1000000000', 1_000_000_000n, undefined],
      ['issued', '70', 70n, undefined],
      ['transfer', '-5', 999_999_995n, 'A1'],
      ['burn', '-20', 50n, 'A1'],
      ['mint', '1', 51n, 'A2'],
    ])
  expect(await read(cache)).toEqual(await read(memoryCache()))
})

test('what was kept of another chain with the same id is not used', async () => {
  const { created, read } = await setUp()
  const cache = memoryCache()
  const stale = {
    kind: 'transfer',
    hash: 'A',
    height: 1,
    token: { type: 'native', denom: 'ucosm' },
    amount: '7',
  }
  await cache.set(`history/3/${created.core}`, {
    block: { height: 2, time: 1 },
    from: 1,
    entries: [stale],
    holes: [],
    unbondings: [],
    seen: {},
  })
  await expect
    .poll(async () => summary(await read(cache)))
    .toEqual([['transfer', '1000000000', 1_000_000_000n, undefined]])
})

test('a node with a short history says where it begins', async () => {
  const { rpc, read } = await setUp()
  async function call(method, params) {
    const answer = await rpc.call(method, params)
    if (method === 'tx_search') return { txs: [], total_count: '0' }
    return method === 'status'
      ? { ...answer, sync_info: { ...answer.sync_info, earliest_block_height: '3' } }
      : answer
  }
  expect(await read(memoryCache(), { ...rpc, call })).toMatchObject({
    reach: { height: 3, time: expect.any(Number) },
    accounts: [{ difference: 1_000_000_000n }],
  })
})

test('the next reading finds what a lagging index left out', async () => {
  const { member, created, rpc, read } = await setUp()
  await passProposal(member, created, [])
  const cache = memoryCache()
  const call = async (method, params) =>
    method === 'tx_search' ? { txs: [], total_count: '0' } : rpc.call(method, params)
  expect((await read(cache, { ...rpc, call })).accounts).toMatchObject([{ difference: 1_000_000_000n }])
  expect(await read(cache)).toMatchObject({
    reach: undefined,
    accounts: [{ difference: 0n }],
  })
})

test('stake comes back once its time is up, less what was cancelled', () => {
  const start = {
    hash: 'A',
    height: 5,
    startHeight: 5,
    validator: 'v',
    denom: 'stake',
    amount: '100',
    endsAt: 50,
  }
  const unbondings = [start, { ...start, height: 6, amount: '-30', endsAt: undefined }]
  const amountsAt = (time) =>
    unbondedEntries({ unbondings, entries: [], from: 1, block: { height: 9, time } }).map(
      ({ amount }) => amount,
    )
  expect([amountsAt(49), amountsAt(50)]).toEqual([[], ['70']])
})
