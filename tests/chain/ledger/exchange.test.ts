import { expect, test, vi } from 'vitest'
import { queryLatestBlock } from '../../../src/core/chain/blocks'
import { memoryCache } from '../../../src/core/history/Cache'
import { claimTest } from '../../../src/core/ledger/claims'
import { flowsByContract } from '../../../src/core/ledger/flowsByContract'
import { toMovements, withoutSecondSides } from '../../../src/core/ledger/movements'
import { queryLedger } from '../../../src/core/ledger/queryLedger'
import { queryOtherAccounts } from '../../../src/core/ledger/queryOtherAccounts'
import { totalsByCategory, totalsByParty } from '../../../src/core/ledger/totals'
import { queryTreasury } from '../../../src/core/treasury/queryTreasury'
import { buildExchange, ucosm } from '../../support/exchange'
import { bankSend, msgExecute, transact, wasmExecute } from '../../support/testChain'
import { rpc, runnerOf } from '../review/setup'

const x = await buildExchange()
const { chain, member, outsider, deployer: auditor, msgs } = x
const { token, usd, lpToken, pair, router, farm, locker, orderBook, v3, wallet } = x.contracts
const { core } = x.dao

const ids = {}
for (const [name, list] of Object.entries({
  twoSwaps: [...msgs.swap('2000000'), ...msgs.sell('3000000')],
  stakeAndClaim: [
    ...msgs.stake('4000000000'),
    ...msgs.fundFarm('5000000'),
    ...msgs.stake('1000000'),
    ...msgs.claim(),
  ],
  lockAndMint: [...msgs.lock('7000000000'), wasmExecute(usd, { mint: { recipient: core, amount: '123' } })],
  positions: [...msgs.placeOrder('100000000', '200000000'), ...msgs.createPosition()],
  withdraw: msgs.withdrawLiquidity('1000000000'),
  pay: [bankSend(auditor.address, '1200000000', 'ucosm'), bankSend(auditor.address, '50000000', 'ucosm')],
  self: [bankSend(core, '5000000', 'ucosm')],
  grant: [
    ...msgs.approve(token, outsider.address, '9000000'),
    ...msgs.addSubkey(outsider.address, '8000000'),
  ],
})) {
  ids[name] = `A${(await x.pass(list)).id}`
}
await member.client.sendTokens(member.address, core, ucosm('3000000'), 'auto', 'Dues for March')
await transact(outsider, [
  msgExecute(outsider, token, {
    transfer_from: { owner: core, recipient: auditor.address, amount: '9000000' },
  }),
  msgExecute(outsider, wallet, { execute: { msgs: [bankSend(outsider.address, '8000000', 'ucosm')] } }),
])

const { dao } = await runnerOf(core)
const cache = memoryCache()
const { history, ledger } = await vi.waitUntil(async () => {
  const { history, balances } = await queryTreasury({ chain: chain.config, rpc }, dao, cache)
  const isIndexed = history.entries.some(({ party, takenBy }) => takenBy && party === auditor.address)
  return isIndexed && { history, ledger: await queryLedger(rpc, core, history, balances, cache) }
}, 20_000)
const contracts = Object.values(x.contracts).filter((one) => one !== wallet)
const sort = (lines) =>
  toMovements(lines, { accounts: [core, wallet], contracts, isClaimed: claimTest(lines, contracts) })
const movements = sort(ledger.lines)
const rowsOf = (proposal) =>
  movements
    .filter(({ lines }) => lines[0].proposal === proposal)
    .map(({ category, party, lines }) => [category, party, ...lines.map((line) => line.token.denom)])
const paid = ({ sums }) => Object.fromEntries(sums.map(({ token, paid }) => [token.denom, paid]))

test('every token adds up', () => {
  expect(ledger.accounts.map(({ difference }) => difference)).toEqual([0n, 0n, 0n, 0n])
})

test('spending is only what went to outsiders for nothing in return', () => {
  const spending = movements.filter(({ category }) => category === 'spending')
  expect(paid(totalsByCategory(movements)[0])).toEqual({ ucosm: 1_250_000_000n, [token]: 9_000_000n })
  expect(totalsByParty(spending)).toMatchObject([{ party: auditor.address, count: 3 }])
})

test('liquidity, a routed swap and a move to our wallet are a row each', () => {
  expect(rowsOf('A2')).toEqual([
    ['trade', pair, 'ucosm', token, lpToken],
    ['trade', router, 'ucosm', token],
    ['move', wallet, 'ucosm'],
  ])
  expect(rowsOf(ids.withdraw)).toEqual([['trade', pair, lpToken, 'ucosm', token]])
})

test('two swaps with one pool are two trades', () => {
  expect(rowsOf(ids.twoSwaps)).toEqual([
    ['trade', pair, 'ucosm', token],
    ['trade', pair, token, 'ucosm'],
  ])
})

test('a deposit is no trade with what a later message brings in', () => {
  expect(rowsOf(ids.stakeAndClaim)).toEqual([
    ['deposit', farm, lpToken],
    ['deposit', farm, token],
    ['deposit', farm, lpToken],
    ['withdrawal', farm, token],
  ])
  expect(rowsOf(ids.lockAndMint)).toEqual([
    ['deposit', locker, token],
    ['supply', undefined, usd],
  ])
})

test('an order, and what a contract pulls while we call it, are deposits', () => {
  expect(rowsOf(ids.positions).map((row) => row.slice(0, 2))).toEqual([
    ['deposit', orderBook],
    ['deposit', v3],
    ['deposit', v3],
  ])
})

test('a payment to ourselves is neither received nor paid out', () => {
  expect(rowsOf(ids.self)).toEqual([])
})

test('a deposit has its memo, and what an outsider takes says who took it', () => {
  expect(movements.slice(-2)).toMatchObject([
    { category: 'income', lines: [{ memo: 'Dues for March' }] },
    { category: 'spending', party: auditor.address, lines: [{ takenBy: outsider.address }] },
  ])
})

test('what went into the farm, less what came back, is what the farm says that we have', async () => {
  const { flows } = flowsByContract(history.entries).find(({ contract }) => contract === farm)
  const {
    reward_infos: [own],
  } = await x.query(farm, { reward_info: { staker_addr: core, staking_token: lpToken } })
  expect(flows).toMatchObject([
    { token: { denom: lpToken }, putIn: own.bond_amount, cameBack: '0' },
    { token: { denom: token }, putIn: '5000000', cameBack: '5000000' },
  ])
})

test('with our wallet’s books, its spending counts, and the move to it stays one row', async () => {
  const block = await queryLatestBlock(rpc)
  const { lines } = await queryOtherAccounts({ rpc, cache, block }, ledger.lines, [wallet])
  const [spending, , moves] = totalsByCategory(withoutSecondSides(sort(lines), [core, wallet]))
  expect(paid(spending).ucosm).toBe(1_258_000_000n)
  expect(moves).toMatchObject({ category: 'move', count: 1 })
})
