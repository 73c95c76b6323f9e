import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { upload } from '../../src/devnet/seed/contracts'
import { msgInstantiate, msgUpdateAdmin } from '../../src/devnet/seed/messages'
import { msgExecuteProposal, msgPropose, msgVote } from '../../src/devnet/seed/proposals'
import { eventValues } from '../../src/devnet/seed/signer'
import {
  bankSend,
  createMembersDao,
  msgExecute,
  testChain,
  toBinary,
  transact,
  wasmExecute,
} from './testChain'

// A DAO that owns an exchange, from another team's published bytecode. It runs on the devnet and on wasmd.
//
//   const x = await buildExchange()           // A wallet deploys it and hands it over; the DAO makes the pair.
//   await x.pass(x.msgs.swap('1000000'))      // Proposes, votes and executes.
//   await x.takePositions()                   // Staked LP, an order, locked tokens and a v3 position.

const CODES = {
  token: 'oraiswap-token',
  oracle: 'oraiswap-oracle',
  factory: 'oraiswap-factory',
  pair: 'oraiswap-pair',
  router: 'oraiswap-router',
  farm: 'oraiswap-staking',
  rewarder: 'oraiswap-rewarder',
  orderBook: 'oraiswap-orderbook',
  v3: 'oraiswap-v3',
  locker: 'cw20-staking',
}

const WEEK = 7 * 24 * 3600
const FEE_TIER = { fee: 3_000_000_000, tick_spacing: 10 }
/** v3 writes the square root of a price with 24 decimals. */
const PRICE_OF_ONE = '1000000000000000000000000'

export const COSM = { native_token: { denom: 'ucosm' } }
export const cw20Asset = (token: string) => ({ token: { contract_addr: token } })
export const ucosm = (amount: string) => [{ denom: 'ucosm', amount }]

export function exchangeBytecode(name: string): Uint8Array {
  const manifest = createRequire(import.meta.url).resolve('@oraichain/oraidex-contracts-build/package.json')
  return readFileSync(join(manifest, '../data', `${name}.wasm`))
}

let stored: Promise<Record<keyof typeof CODES | 'wallet', number>> | undefined

async function storeCodes() {
  const chain = await testChain()
  const ids = await upload(await chain.newAccount(), Object.values(CODES).map(exchangeBytecode))
  const named = Object.fromEntries(Object.keys(CODES).map((name, index) => [name, ids[index]]))
  return { ...(named as Record<keyof typeof CODES, number>), wallet: await chain.codeId('npm:cw1-subkeys') }
}

export type Exchange = Awaited<ReturnType<typeof buildExchange>>

/**
 * The DAO has one member, and starts with 50,000 COSM and 1,000,000 each of DEX and USD. Proposal A1 makes
 * the COSM/DEX pair, and A2 puts 10,000 of each into it, opens the markets, and gives the `wallet`, a
 * cw1-subkeys, 500 COSM.
 */
export async function buildExchange(daoOptions = {}) {
  const chain = await testChain()
  const codes = await (stored ??= storeCodes())
  const member = await chain.newAccount(ucosm('60000000000'))
  const [deployer, outsider] = await chain.newAccounts(2)
  const dao = await createMembersDao(member, chain.codeIds, {
    name: 'Exchange DAO',
    treasury: ucosm('50000000000'),
    proposal: { close_proposal_on_execution_failure: false },
    ...daoOptions,
  })
  const { core } = dao
  const query = (contract, msg) => chain.client.queryContractSmart(contract, msg)

  /** Each is `[code, label, msg]`. */
  const deploy = async (...contracts) => {
    const msgs = contracts.map(([code, label, msg]) =>
      msgInstantiate(deployer, { codeId: codes[code], label, msg, admin: deployer.address }),
    )
    return eventValues(await transact(deployer, msgs), 'instantiate', '_contract_address')
  }
  const tokenMsg = (name, symbol) => ({
    name,
    symbol,
    decimals: 6,
    initial_balances: [core, outsider.address].map((address) => ({ address, amount: '1000000000000' })),
    mint: { minter: core },
  })
  const [token, usd, oracle, orderBook, v3, wallet] = await deploy(
    ['token', 'DEX token', tokenMsg('Exchange Token', 'DEX')],
    ['token', 'USD token', tokenMsg('Dollar', 'USD')],
    ['oracle', 'Oracle', { admin: core }],
    ['orderBook', 'Order book', { admin: core, reward_address: core, commission_rate: '0.001' }],
    ['v3', 'Concentrated pools', { protocol_fee: 0 }],
    ['wallet', 'Ops wallet', { admins: [core], mutable: true }],
  )
  const [factory] = await deploy([
    'factory',
    'Factory',
    { oracle_addr: oracle, pair_code_id: codes.pair, token_code_id: codes.token },
  ])
  const farmMsg = { factory_addr: factory, oracle_addr: oracle, base_denom: 'ucosm', rewarder: core }
  const [router, farm, locker] = await deploy(
    ['router', 'Router', { factory_addr: factory, factory_addr_v2: factory }],
    ['farm', 'Farm', { ...farmMsg, owner: core }],
    ['locker', 'Token locker', { owner: core, rewarder: core }],
  )
  const [rewarder] = await deploy(['rewarder', 'Rewarder', { staking_contract: farm }])
  const deployed = { token, usd, oracle, orderBook, v3, wallet, factory, router, farm, locker, rewarder }
  await transact(deployer, [
    msgExecute(deployer, factory, { update_config: { owner: core } }),
    msgExecute(deployer, rewarder, { update_config: { owner: core } }),
    msgExecute(deployer, v3, { change_admin: { new_admin: core } }),
    ...Object.values(deployed).map((contract) => msgUpdateAdmin(deployer, contract, core)),
  ])

  /** Proposes, votes and executes in one transaction. Gives the proposal's id and the transaction. */
  const pass = async (msgs, title = 'Exchange business') => {
    const id = (await query(dao.proposalModule, { proposal_count: {} })) + 1
    const result = await transact(member, [
      msgPropose(member, dao, { title, msgs }),
      msgVote(member, dao, id, 'yes'),
      msgExecuteProposal(member, dao, id),
    ])
    return { id, result }
  }

  const assetInfos = [COSM, cw20Asset(token)]
  const createPair = (infos, admin = core) => [
    wasmExecute(factory, { create_pair: { asset_infos: infos, pair_admin: admin } }),
  ]
  await pass(createPair(assetInfos), 'Create the COSM/DEX pair')
  const made = await query(factory, { pair: { asset_infos: assetInfos } })
  const [pair, lpToken]: string[] = [made.contract_addr, made.liquidity_token]

  const [token_x, token_y] = [token, usd].sort()
  const poolKey = { token_x, token_y, fee_tier: FEE_TIER }
  const send = (cw20, contract, amount, msg) =>
    wasmExecute(cw20, { send: { contract, amount, msg: toBinary(msg) } })
  const approve = (cw20, spender, amount) => [wasmExecute(cw20, { increase_allowance: { spender, amount } })]
  const assets = (cosm, dex) => [
    { info: COSM, amount: cosm },
    { info: cw20Asset(token), amount: dex },
  ]

  /** Each gives the list of messages of one proposal. Amounts are in base units. */
  const msgs = {
    createPair,
    approve,
    provide: (cosm, dex, allowance = dex) => [
      ...approve(token, pair, allowance),
      wasmExecute(pair, { provide_liquidity: { assets: assets(cosm, dex) } }, ucosm(cosm)),
    ],
    withdrawLiquidity: (amount) => [send(lpToken, pair, amount, { withdraw_liquidity: {} })],
    /** COSM for DEX. `more` may hold `to`, `max_spread` or `belief_price`. */
    swap: (amount, more = {}) => [
      wasmExecute(pair, { swap: { offer_asset: { info: COSM, amount }, ...more } }, ucosm(amount)),
    ],
    sell: (amount, more = {}) => [send(token, pair, amount, { swap: more })],
    routedSwap: (amount, more = {}) => {
      const operations = [{ orai_swap: { offer_asset_info: COSM, ask_asset_info: cw20Asset(token) } }]
      return [wasmExecute(router, { execute_swap_operations: { operations, ...more } }, ucosm(amount))]
    },
    openFarm: (staking_token) => [wasmExecute(farm, { register_asset: { staking_token } })],
    stake: (amount) => [send(lpToken, farm, amount, { bond: {} })],
    unstake: (amount) => [wasmExecute(farm, { unbond: { staking_token: lpToken, amount } })],
    /** Only the farm's `rewarder`, at first the DAO, may credit rewards. */
    fundFarm: (amount) => [
      wasmExecute(farm, {
        update_rewards_per_sec: { staking_token: lpToken, assets: [{ info: cw20Asset(token), amount: '1' }] },
      }),
      wasmExecute(token, { transfer: { recipient: farm, amount } }),
      wasmExecute(farm, {
        deposit_reward: { rewards: [{ staking_token: lpToken, total_accumulation_amount: amount }] },
      }),
    ],
    claim: () => [wasmExecute(farm, { withdraw: { staking_token: lpToken } })],
    setRewarder: (address) => [wasmExecute(farm, { update_config: { rewarder: address } })],
    /** Offers COSM for DEX. */
    placeOrder: (cosm, dex) => [
      wasmExecute(
        orderBook,
        { submit_order: { direction: 'buy', assets: assets(cosm, dex).reverse() } },
        ucosm(cosm),
      ),
    ],
    cancelOrder: (id) => [
      wasmExecute(orderBook, { cancel_order: { order_id: id, asset_infos: assetInfos } }),
    ],
    setFee: (rate) => [wasmExecute(orderBook, { update_config: { commission_rate: rate } })],
    setPrice: (denom, rate) => [
      wasmExecute(oracle, { update_exchange_rate: { denom, exchange_rate: rate } }),
    ],
    lock: (amount) => [send(token, locker, amount, { bond: {} })],
    /** Takes about 500 of DEX and of USD, and leaves the rest of each allowance standing. */
    createPosition: (allowance = '600000000') => [
      ...approve(token, v3, allowance),
      ...approve(usd, v3, allowance),
      wasmExecute(v3, {
        create_position: {
          pool_key: poolKey,
          lower_tick: -100,
          upper_tick: 100,
          liquidity_delta: '100000000000000000',
          slippage_limit_lower: PRICE_OF_ONE,
          slippage_limit_upper: PRICE_OF_ONE,
        },
      }),
    ],
    transferPosition: (receiver, index = 0) => [wasmExecute(v3, { transfer_position: { index, receiver } })],
    addSubkey: (spender, amount) => [
      wasmExecute(wallet, { increase_allowance: { spender, amount: ucosm(amount)[0] } }),
    ],
    migrate: (contract, codeId, msg = {}) => [
      { wasm: { migrate: { contract_addr: contract, new_code_id: codeId, msg: toBinary(msg) } } },
    ],
  }

  await pass(
    [
      wasmExecute(core, { update_cw20_list: { to_add: [token, usd, lpToken], to_remove: [] } }),
      wasmExecute(oracle, { update_tax_rate: { rate: '0' } }),
      wasmExecute(oracle, { update_tax_cap: { denom: 'ucosm', cap: '0' } }),
      ...msgs.provide('10000000000', '10000000000'),
      ...msgs.openFarm(lpToken),
      wasmExecute(locker, { register_asset: { staking_token: token, unbonding_period: WEEK } }),
      wasmExecute(orderBook, {
        create_order_book_pair: {
          base_coin_info: cw20Asset(token),
          quote_coin_info: COSM,
          min_quote_coin_amount: '10',
        },
      }),
      wasmExecute(v3, { add_fee_tier: { fee_tier: FEE_TIER } }),
      wasmExecute(v3, {
        create_pool: {
          token_0: token_x,
          token_1: token_y,
          fee_tier: FEE_TIER,
          init_sqrt_price: PRICE_OF_ONE,
          init_tick: 0,
        },
      }),
      ...msgs.routedSwap('1000000'),
      wasmExecute(rewarder, { update_config: { distribution_interval: 600 } }),
      bankSend(wallet, '500000000', 'ucosm'),
    ],
    'Open the exchange',
  )

  return {
    chain,
    dao,
    member,
    deployer,
    outsider,
    codes,
    /** The 13 contracts of the exchange. */
    contracts: { ...deployed, pair, lpToken },
    assetInfos,
    poolKey,
    msgs,
    query,
    pass,
    takePositions: () =>
      pass(
        [
          ...msgs.stake('4000000000'),
          ...msgs.placeOrder('100000000', '200000000'),
          ...msgs.lock('7000000000'),
          ...msgs.createPosition(),
        ],
        'Put the treasury to work',
      ),
  }
}
