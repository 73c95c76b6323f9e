import { expect, test } from 'vitest'
import { exampleAddress } from '../../../src/core/cosmos/address'
import { claimTest } from '../../../src/core/ledger/claims'
import { toMovements } from '../../../src/core/ledger/movements'
import { readEntries } from '../../../src/core/ledger/readEntries'
import multisend from './samples/multisend-events.json'

const DAO = 'wasm14hj2tavq8fpesdwxxcu44rty3hh90vhujrvcmstl4zr3txmfvw9s0phg4d'
const SPENDER = 'wasm1deu28ewpkzqdghtgx09ylmktcxetp0ln4q7xqn'
const OTHER = 'wasm1dwrtyullxn7wr8ttsp807k3l2ar6mf82q6p2q7'
const [module, stranger] = [1, 2].map((seed) => exampleAddress('wasm', seed, 'contract'))

const entriesOf = (events, address = DAO) =>
  readEntries([{ ...multisend, events }], { address, proposalModules: [{ address: module, prefix: 'A' }] })
    .entries
const event = (type, attributes) => ({
  type,
  attributes: Object.entries(attributes).map(([key, value]) => ({ key, value })),
})

test('a share of a multi-send is from its one spender', () => {
  expect(entriesOf(multisend.events)).toMatchObject([{ party: SPENDER, amount: '77000000' }])
})

test('a multi-send of our own has an entry for each payee', () => {
  expect(entriesOf(multisend.events, SPENDER)).toMatchObject([
    { party: OTHER, amount: '-23000000' },
    { party: DAO, amount: '-77000000' },
  ])
})

test('a multi-send of several spenders is from nobody in particular', () => {
  const [opening, ...rest] = multisend.events
  const another = event('coin_spent', { spender: OTHER, amount: '1ucosm' })
  expect(entriesOf([opening, another, ...rest])).toMatchObject([{ party: undefined, amount: '77000000' }])
})

test('coins that a grantee sends from our account say who took them', () => {
  const events = [
    event('message', { action: '/cosmos.authz.v1beta1.MsgExec', sender: OTHER }),
    event('coin_spent', { spender: DAO, amount: '5ucosm' }),
    event('coin_received', { receiver: SPENDER, amount: '5ucosm' }),
  ]
  expect(entriesOf(events)).toMatchObject([{ party: SPENDER, takenBy: OTHER }])
})

test.each([
  ['a member', OTHER, false],
  ['the token’s own contract', stranger, true],
])('a payment in an unknown token, in a proposal that %s executes', (_, executor, isClaim) => {
  const entries = entriesOf([
    event('message', { action: '/cosmwasm.wasm.v1.MsgExecuteContract', sender: OTHER }),
    event('wasm', { _contract_address: module, action: 'execute', sender: executor, proposal_id: '1' }),
    event('wasm', { _contract_address: stranger, action: 'transfer', from: DAO, to: SPENDER, amount: '9' }),
  ])
  expect(entries.map(claimTest(entries, []))).toEqual([isClaim])
})

test('what an outsider takes by allowance is spending, even where it is sent into a pool of ours', () => {
  const [token, pool] = [3, 4].map((seed) => exampleAddress('wasm', seed, 'contract'))
  const taken = { _contract_address: token, action: 'send_from', from: DAO, to: pool, by: OTHER, amount: '9' }
  const lines = entriesOf([event('wasm', taken)]).map((entry) => ({ ...entry, account: DAO }))
  const movements = toMovements(lines, { accounts: [DAO], contracts: [pool], isClaimed: () => false })
  expect(movements).toMatchObject([{ category: 'spending' }])
})

test('on SDK 0.47, which has no msg_index, a proposal is not given the later messages of its transaction', () => {
  const pays = (spender, receiver, amount) => [
    event('coin_spent', { spender, amount }),
    event('coin_received', { receiver, amount }),
  ]
  const events = [
    event('message', { action: '/cosmwasm.wasm.v1.MsgExecuteContract', sender: OTHER, module: 'wasm' }),
    event('wasm', { _contract_address: module, action: 'execute', sender: OTHER, proposal_id: '4' }),
    ...pays(DAO, SPENDER, '5ucosm'),
    event('message', { action: '/cosmos.bank.v1beta1.MsgSend', sender: OTHER }),
    ...pays(OTHER, DAO, '7ucosm'),
  ]
  expect(entriesOf(events)).toMatchObject([
    { amount: '-5', proposal: 'A4' },
    { amount: '7', proposal: undefined },
  ])
})
