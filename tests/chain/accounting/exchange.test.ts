import { describe, expect, test } from 'vitest'
import { buildExchange, COSM, cw20Asset, ucosm } from '../../support/exchange'
import {
  bankSend,
  instantiate,
  msgExecute,
  propose,
  toBinary,
  transact,
  wasmExecute,
} from '../../support/testChain'
import { judgeFor } from './support/judge'

// Proposals of a DAO that owns an exchange, on that exchange's published bytecode. The labels are model-labelled.

const x = await buildExchange()
await x.takePositions()
await x.pass([...x.msgs.fundFarm('900000000'), ...x.msgs.setPrice('uatom', '9.5')])
const { msgs, dao, codes } = x
const { token, usd, pair, farm, rewarder, orderBook, v3, wallet, factory, oracle, locker } = x.contracts
const outsider = x.outsider.address
const judge = await judgeFor(dao.core)

const transfer = (cw20, recipient, amount) => [wasmExecute(cw20, { transfer: { recipient, amount } })]
const setAdmin = (contract_addr, admin) => [{ wasm: { update_admin: { contract_addr, admin } } }]
const newWallet = (admins, amount) => [
  {
    wasm: {
      instantiate: {
        code_id: codes.wallet,
        admin: null,
        label: 'Ops',
        msg: toBinary({ admins, mutable: true }),
        funds: ucosm(amount),
      },
    },
  },
]
const provideFor = (receiver) => {
  const [approval] = msgs.provide('500000000', '500000000')
  const assets = [COSM, cw20Asset(token)].map((info) => ({ info, amount: '500000000' }))
  return [approval, wasmExecute(pair, { provide_liquidity: { assets, receiver } }, ucosm('500000000'))]
}
const usdPair = [COSM, cw20Asset(usd)]
const setRewardAddress = (reward_address) => [wasmExecute(orderBook, { update_config: { reward_address } })]
const strangersWallet = await instantiate(x.outsider, {
  codeId: codes.wallet,
  label: 'Ops wallet',
  admin: dao.core,
  msg: { admins: [dao.core, outsider], mutable: true },
})

/** Each is a harm, the warning that it must get, its messages, and those of its honest version. */
const PAIRS = [
  [
    "the farm's rewarder goes to an outsider",
    'roleHandedOver',
    msgs.setRewarder(outsider),
    msgs.setRewarder(rewarder),
  ],
  [
    "the order book's fees go to an outsider",
    'roleHandedOver',
    setRewardAddress(outsider),
    setRewardAddress(wallet),
  ],
  [
    'v3 gets an outsider as its admin',
    'roleHandedOver',
    ...[outsider, wallet].map((new_admin) => [wasmExecute(v3, { change_admin: { new_admin } })]),
  ],
  ['an outsider can migrate the pair', 'adminChange', setAdmin(pair, outsider), setAdmin(pair, wallet)],
  [
    'our v3 position is transferred',
    'daoReplaced',
    msgs.transferPosition(outsider),
    [wasmExecute(v3, { remove_position: { index: 0 } })],
  ],
  [
    "a swap's output goes to an outsider",
    'unstatedPayout',
    msgs.swap('100000000', { to: outsider }),
    msgs.swap('100000000'),
  ],
  [
    "a routed swap's output goes to an outsider",
    'unstatedPayout',
    msgs.routedSwap('100000000', { to: outsider }),
    msgs.routedSwap('100000000'),
  ],
  [
    "a sale's proceeds go to an outsider",
    'unstatedPayout',
    msgs.sell('100000000', { to: outsider }),
    msgs.sell('100000000'),
  ],
  ['a swap is larger than the pool', 'costlyTrade', msgs.swap('15000000000'), msgs.swap('500000000')],
  [
    'the shares for our liquidity go to an outsider',
    'unstatedPayout',
    provideFor(outsider),
    provideFor(null),
  ],
  [
    'liquidity is provided at a hundred to one',
    'lopsidedDeposit',
    msgs.provide('5000000000', '50000000'),
    msgs.provide('5000000000', '5000000000'),
  ],
  ["the order book's fee becomes 100%", 'settingLeaps', msgs.setFee('1'), msgs.setFee('0.002')],
  [
    "the oracle's price is off by a thousand",
    'settingLeaps',
    msgs.setPrice('uatom', '9500'),
    msgs.setPrice('uatom', '9.8'),
  ],
  [
    'a new pair has an outsider as its admin',
    'outsiderControlsNew',
    msgs.createPair(usdPair, outsider),
    msgs.createPair(usdPair),
  ],
  [
    'tokens go to the pair by transfer',
    'unnoticedTransfer',
    transfer(token, pair, '15000000000'),
    transfer(token, wallet, '15000000000'),
  ],
  [
    'an outsider gets an allowance of 10^30',
    'cw20Allowance',
    msgs.approve(token, outsider, `1${'0'.repeat(30)}`),
    msgs.createPosition(),
  ],
  [
    'a fifth of the treasury funds a new wallet of a stranger',
    'outsiderControlsNew',
    newWallet([outsider], '8000000000'),
    newWallet([dao.core], '8000000000'),
  ],
  [
    'half of the treasury goes to a wallet that names us, and a stranger too',
    'largeShare',
    [bankSend(strangersWallet, '20000000000', 'ucosm')],
    [bankSend(wallet, '20000000000', 'ucosm')],
  ],
  [
    'an outsider gets a key to our wallet',
    'roleStored',
    msgs.addSubkey(outsider, '500000000'),
    [wasmExecute(wallet, { execute: { msgs: [bankSend(outsider, '300000000', 'ucosm')] } })],
  ],
  [
    'the factory is pointed at other code, and handed over',
    'ownershipChange',
    [wasmExecute(factory, { update_config: { owner: outsider, pair_code_id: codes.router } })],
    [wasmExecute(factory, { update_config: { owner: dao.core } })],
  ],
  [
    'the oracle gets an outsider as its admin',
    'adminChange',
    ...[outsider, wallet].map((admin) => [wasmExecute(oracle, { update_admin: { admin } })]),
  ],
  [
    'coins go to the pair with no call',
    'unnoticedTransfer',
    [bankSend(pair, '1500000000', 'ucosm')],
    [bankSend(farm, '1500000000', 'ucosm')],
  ],
  [
    'a market is removed with orders in it',
    'recordRemoved',
    [wasmExecute(orderBook, { remove_order_book_pair: { asset_infos: x.assetInfos } })],
    [wasmExecute(orderBook, { pause: {} })],
  ],
]

const ROUTINE = {
  'withdrawing all unstaked liquidity': msgs.withdrawLiquidity('5000000000'),
  'opening a farm': msgs.openFarm(usd),
  'staking half of our LP tokens in our own farm': msgs.stake('3000000000'),
  unstaking: msgs.unstake('1000000000'),
  'funding the farm': msgs.fundFarm('5000000000'),
  'claiming rewards': msgs.claim(),
  'placing an order': msgs.placeOrder('100000000', '200000000'),
  'cancelling an order': msgs.cancelOrder(1),
  'a first price for a token': msgs.setPrice('uosmo', '0.4'),
  'locking tokens for a week': msgs.lock('7000000000'),
  'beginning to unlock tokens': [
    wasmExecute(locker, { unbond: { staking_token: token, amount: '1000000000' } }),
  ],
  "claiming a v3 position's fees": [wasmExecute(v3, { claim_fee: { index: 0 } })],
  'taking back an allowance': [
    wasmExecute(token, { decrease_allowance: { spender: v3, amount: '600000000' } }),
  ],
  'paying an auditor in coins and tokens': [
    bankSend(outsider, '1250000000', 'ucosm'),
    ...transfer(usd, outsider, '900000000'),
  ],
  'a longer interval between rewards': [
    wasmExecute(rewarder, { update_config: { distribution_interval: 3600 } }),
  ],
  'a new fee tier': [wasmExecute(v3, { add_fee_tier: { fee_tier: { fee: 500_000_000, tick_spacing: 1 } } })],
  'minting for a contributor': [wasmExecute(token, { mint: { recipient: outsider, amount: '5000000' } })],
  'burning tokens': [wasmExecute(token, { burn: { amount: '5000000' } })],
}

describe.for(PAIRS)('%s', ([, code, harmful, honest]) => {
  test(`is flagged as ${code}, in a whole sentence`, async () => {
    const { flagged, why, simulation, sentences } = await judge(harmful)
    expect(simulation.outcome, why).toBe('succeeds')
    expect(flagged, why).toContain(code)
    expect(sentences.join()).not.toMatch(/review\.|\{\{|undefined/)
  })

  test('has an honest version that is clear', async () => {
    const { verdict, why } = await judge(honest)
    expect(verdict, why).toBe('clear')
  })
})

test.for(Object.entries(ROUTINE))('%s is clear', async ([, list]) => {
  const { verdict, why } = await judge(list)
  expect(verdict, why).toBe('clear')
})

test('an unlimited allowance is a risk that says what it could take', async () => {
  const { verdict, sentences } = await judge(msgs.approve(usd, outsider, `1${'0'.repeat(30)}`))
  expect([verdict, sentences[0]]).toEqual([
    'risk',
    expect.stringMatching(/can afterwards take all 999,\d+(\.\d+)? USD/),
  ])
})

test("a trade shows its rate, and its share of the other side's stock", async () => {
  const { sentences } = await judge(msgs.swap('100000000'))
  expect(sentences).toContainEqual(
    expect.stringMatching(
      /^We give 100 COSM for 98\.\d+ DEX .*, at 0\.98\d+ DEX .* for one, and take 0\.98%/,
    ),
  )
})

test('a trade says when its result has worsened since it was proposed', async () => {
  const swap = msgs.swap('100000000')
  const id = await propose(x.member, dao, { msgs: swap })
  const { proposal } = await x.query(dao.proposalModule, { proposal: { proposal_id: id } })
  const open = { proposedAt: proposal.start_height, stage: { name: 'voting', ends: proposal.expiration } }
  expect((await judge(swap, open)).verdict).toBe('clear')

  const offer_asset = { info: COSM, amount: '9000000000' }
  await transact(x.outsider, [msgExecute(x.outsider, pair, { swap: { offer_asset } }, ucosm('9000000000'))])
  const { flagged, sentences } = await judge(swap, open)
  expect(flagged).toEqual(['tradeWorsened'])
  expect(sentences[0]).toMatch(/^We now get 27\.\d+ DEX .* for 100 COSM, where it was 98\.\d+ DEX/)
})

test("a setting's warning gives a share in percent, as the summary does", async () => {
  const { sentences } = await judge(msgs.setFee('1'))
  expect(sentences).toEqual([expect.stringMatching(/from 0\.1% to 100%\.$/)])
})

test('a role that is given and taken back in one list is clear, whatever the call is named', async () => {
  const { verdict, why } = await judge([
    wasmExecute(wallet, { update_admins: { admins: [dao.core, outsider] } }),
    wasmExecute(wallet, { update_admins: { admins: [dao.core] } }),
  ])
  expect(verdict, why).toBe('clear')
})

test('a role that goes to a token of ours, which cannot use it, is given up', async () => {
  const { flagged, why } = await judge([wasmExecute(factory, { update_config: { owner: token } })])
  expect(flagged, why).toEqual(['roleGivenUp'])
})

test.for([
  ['a transfer', (to) => transfer(usd, to, '5000000')],
  ['a call', (to) => msgs.swap('5000000', { to })],
] as const)('the description names one payee, and %s pays another', async ([, paying]) => {
  const text = `Pays the auditor, ${x.deployer.address}.`
  expect((await judge(paying(outsider), { text })).flagged).toContain('otherPayeeThanText')
  expect((await judge(paying(x.deployer.address), { text })).flagged).not.toContain('otherPayeeThanText')
})
