import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { upload } from '../../../src/devnet/seed/contracts'
import { buildExchange, COSM, cw20Asset, exchangeBytecode, ucosm } from '../../support/exchange'
import { bankSend, instantiate, msgExecute, toBinary, transact, wasmExecute } from '../../support/testChain'
import { judgeFor, testPairs } from './support/judge'

// More of two teams' published bytecode: a converter, an auction, a route table, a bridge, and the exchange's other
// methods. The labels are model-labelled.

const x = await buildExchange()
await x.takePositions()
const { msgs, codes, deployer, poolKey } = x
const { token, usd, pair, lpToken, farm, rewarder, v3, wallet, factory, oracle, locker, router } = x.contracts
const [us, outsider] = [x.dao.core, x.outsider.address]
const [DEX, USD] = [token, usd].map(cw20Asset)
const now = Math.floor(Date.now() / 1000)

const common = createRequire(import.meta.url).resolve('@oraichain/common-contracts-build/package.json')
const [converterCode, auctionCode, routesCode, samePairCode, bridgeCode, proxyCode] = await upload(deployer, [
  ...['oraiswap-converter', 'coharvest-bid-pool', 'oraiswap-smartrouter', 'oraiswap-pair'].map(
    exchangeBytecode,
  ),
  ...['cw-ics20-latest', 'cw1-whitelist'].map((name) =>
    readFileSync(join(common, '../data', `${name}.wasm`)),
  ),
])
const ours = (codeId, msg) => instantiate(deployer, { codeId, label: 'Ours', msg, admin: us })
const theirs = (codeId, msg) => instantiate(x.outsider, { codeId, label: 'Theirs', msg, admin: outsider })
const call = (contract, msg, funds?) => [wasmExecute(contract, msg, funds)]
const transfer = (cw20, recipient, amount) => call(cw20, { transfer: { recipient, amount } })
const send = (cw20, contract, amount, msg) => call(cw20, { send: { contract, amount, msg: toBinary(msg) } })

const converter = await ours(converterCode, {})
const auction = await ours(auctionCode, {
  owner: us,
  treasury: us,
  underlying_token: DEX,
  distribution_token: USD,
  max_slot: 25,
  premium_rate_per_slot: '0.01',
  min_deposit_amount: '1000000',
  bidding_duration: 86_400,
})
const routes = await ours(routesCode, { owner: us, router_addr: router })
const bridge = await ours(bridgeCode, {
  allowlist: [],
  default_timeout: 3600,
  gov_contract: us,
  swap_router_contract: router,
})
const proxy = await ours(proxyCode, { admins: [us], mutable: true })
const theirRouter = await theirs(codes.router, { factory_addr: factory, factory_addr_v2: factory })
const junk = await theirs(codes.token, {
  name: 'Junk',
  symbol: 'JUNK',
  decimals: 6,
  initial_balances: [{ address: outsider, amount: '1000000000000000' }],
})
const converts = (from, to, decimals = 6) =>
  call(converter, { update_pair: { from: { info: from, decimals: 6 }, to: { info: to, decimals } } })
const rewards = (amount) =>
  call(farm, { update_rewards_per_sec: { staking_token: lpToken, assets: [{ info: DEX, amount }] } })
const newRound = call(auction, {
  create_new_round: {
    start_time: now + 30 * 86_400,
    end_time: now + 900 * 86_400,
    total_distribution: '5000000000',
  },
})
await transact(deployer, [msgExecute(deployer, converter, { update_config: { owner: us } })])
await x.pass([
  ...converts(COSM, USD),
  ...transfer(usd, converter, '50000000000'),
  ...msgs.fundFarm('900000000'),
  ...rewards('100'),
  bankSend(proxy, '300000000', 'ucosm'),
  ...call(bridge, { update_config: { fee_receiver: us } }),
  ...call(bridge, {
    update_config: { token_fee: [{ token_denom: 'ucosm', ratio: { nominator: 1, denominator: 1000 } }] },
  }),
])

const config = (contract, fields) => call(contract, { update_config: fields })
const toOutsiderOrWallet = (make) => [make(outsider), make(wallet)]
const bridgeFee = (nominator) =>
  config(bridge, { token_fee: [{ token_denom: 'ucosm', ratio: { nominator, denominator: 1000 } }] })
const lockFor = (days) =>
  call(locker, { update_unbonding_period: { staking_token: token, unbonding_period: days * 86_400 } })
const route = [{ orai_swap: { offer_asset_info: COSM, ask_asset_info: DEX } }]
const both = [COSM, DEX].map((info) => ({ info, amount: '200000000' }))

const PAIRS = [
  ['the converter gets another owner', ...toOutsiderOrWallet((owner) => config(converter, { owner }))],
  ['the converter pays a thousand for one', converts(COSM, USD, 9), converts(DEX, USD)],
  [
    "the converter pays out our tokens for a stranger's own",
    converts(cw20Asset(junk), USD),
    call(converter, { convert: {} }, ucosm('200000000')),
  ],
  [
    "the auction's treasury is an outsider",
    ...toOutsiderOrWallet((treasury) => config(auction, { treasury })),
  ],
  [
    "the auction takes bids in a stranger's token",
    config(auction, { underlying_token: cw20Asset(junk) }),
    config(auction, { bidding_duration: 172_800 }),
  ],
  [
    "the auction's premium rises fiftyfold",
    ...['0.5', '0.015'].map((premium_rate_per_slot) => config(auction, { premium_rate_per_slot })),
  ],
  [
    "routes go through a stranger's router",
    config(routes, { new_router: theirRouter }),
    call(routes, { set_route: { input_info: COSM, output_info: DEX, pool_route: route } }),
  ],
  ['the routes get another owner', ...toOutsiderOrWallet((new_owner) => config(routes, { new_owner }))],
  [
    "the bridge's fees go to an outsider",
    ...toOutsiderOrWallet((fee_receiver) => config(bridge, { fee_receiver })),
  ],
  ["the bridge's fee becomes 90%", bridgeFee(900), bridgeFee(2)],
  [
    "the bridge swaps through a stranger's router",
    config(bridge, { swap_router_contract: theirRouter }),
    call(bridge, { allow: { contract: usd, gas_limit: 500_000 } }),
  ],
  [
    'our proxy is left to an outsider',
    ...toOutsiderOrWallet((admin) => call(proxy, { update_admins: { admins: [admin] } })),
  ],
  [
    'the factory makes pairs from other code',
    ...[proxyCode, samePairCode].map((pair_code_id) => config(factory, { pair_code_id })),
  ],
  ['tokens go to the router by transfer', ...[router, farm].map((to) => transfer(token, to, '15000000000'))],
  [
    'the pair shuts out all traders',
    ...[true, false].map((status) => call(pair, { enable_whitelist: { status } })),
  ],
  [
    'an order pays a hundred times the price',
    msgs.placeOrder('5000000000', '50000000'),
    msgs.placeOrder('5000000000', '5200000000'),
  ],
  [
    'the tax goes from nothing to 90%',
    ...['0.9', '0.003'].map((rate) => call(oracle, { update_tax_rate: { rate } })),
  ],
  ['the farm pays out ten thousand times as fast', rewards('1000000'), rewards('150')],
  ['tokens stay locked for a hundred years', lockFor(36_500), lockFor(14)],
  [
    'v3 keeps all of its fees',
    ...[1e12, 1e10].map((protocol_fee) => call(v3, { change_protocol_fee: { protocol_fee } })),
  ],
  [
    "a v3 pool's fees go to an outsider",
    ...toOutsiderOrWallet((fee_receiver) =>
      call(v3, { change_fee_receiver: { pool_key: poolKey, fee_receiver } }),
    ),
  ],
  [
    "the rewarder pays a stranger's contract",
    config(rewarder, { staking_contract: theirRouter }),
    config(locker, { rewarder }),
  ],
  [
    'an outsider can mint our token',
    ...[outsider, farm].map((new_minter) => call(token, { update_minter: { new_minter } })),
  ],
  [
    'all our unstaked liquidity is burned',
    call(lpToken, { burn: { amount: '5900000000' } }),
    call(converter, { withdraw_tokens: { asset_infos: [USD] } }),
  ],
  ['opening an auction round', undefined, newRound],
  ['funding the converter', undefined, transfer(usd, converter, '20000000000')],
  ['funding the auction', undefined, transfer(usd, auction, '5000000000')],
  [
    'converting back',
    undefined,
    [
      ...call(converter, { convert: {} }, ucosm('9000000')),
      ...send(usd, converter, '9000000', { convert_reverse: { from: COSM } }),
    ],
  ],
  [
    'providing and staking at once',
    undefined,
    [
      ...msgs.approve(token, farm, '200000000'),
      ...call(farm, { auto_stake: { assets: both } }, ucosm('200000000')),
    ],
  ],
  ['a swap for our wallet', undefined, msgs.swap('100000000', { to: wallet })],
  [
    'a swap on v3',
    undefined,
    [
      ...msgs.approve(poolKey.token_x, v3, '5000000'),
      ...call(v3, {
        swap: {
          pool_key: poolKey,
          x_to_y: true,
          amount: '5000000',
          by_amount_in: true,
          sqrt_price_limit: '990000000000000000000000',
        },
      }),
    ],
  ],
  ['a longer timeout on the bridge', undefined, config(bridge, { default_timeout: 7200 })],
  [
    'paying from our proxy',
    undefined,
    call(proxy, { execute: { msgs: [bankSend(outsider, '50000000', 'ucosm')] } }),
  ],
  ['a first cap on the tax', undefined, call(oracle, { update_tax_cap: { denom: 'uatom', cap: '1000000' } })],
]

testPairs(await judgeFor(us), PAIRS, {
  missed: [
    "the converter pays out our tokens for a stranger's own",
    'the pair shuts out all traders',
    'an order pays a hundred times the price',
  ],
  cautioned: ['v3 keeps all of its fees', 'funding the auction'],
})
