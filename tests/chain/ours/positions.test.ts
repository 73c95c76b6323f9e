import { fromBase64, fromUtf8 } from '@cosmjs/encoding'
import { describe, expect, it } from 'vitest'
import { exampleAddress } from '../../../src/core/cosmos/address'
import { msgExecute, toBinary, transact } from '../../support/testChain'
import { buildExchange } from '../../support/exchange'
import { visitor } from './support'

const x = await buildExchange()
await x.takePositions()
const { core } = x.dao
const { farm, locker, orderBook, v3, token, usd, lpToken, wallet, pair } = x.contracts
const ours = await visitor(core)({ positions: true })

const positionIn = (contract, { positions } = ours) => positions.find((one) => one.contract === contract)
const valuesIn = (position) => position.entries.map(({ value }) => JSON.parse(fromUtf8(fromBase64(value))))
const amounts = (list) => Object.fromEntries(list.map(({ token: { denom }, amount }) => [denom, amount]))
const balance = async (cw20, address) => (await x.query(cw20, { balance: { address } })).balance
const bonded = async (contract, staking_token) =>
  (await x.query(contract, { reward_info: { staker_addr: core, staking_token } })).reward_infos[0].bond_amount

describe('positions equal the contracts’ own answers', () => {
  it.each([
    ['staked LP tokens', farm, lpToken],
    ['locked tokens', locker, token],
  ])('for %s', async (_, contract, staked) => {
    const amount = await bonded(contract, staked)
    expect(valuesIn(positionIn(contract))).toContainEqual(expect.objectContaining({ bond_amount: amount }))
    expect(amounts(positionIn(contract).putIn)).toEqual({ [staked]: amount })
  })

  it('for an open order', async () => {
    const { orders } = await x.query(orderBook, {
      orders: { asset_infos: x.assetInfos, filter: { bidder: core } },
    })
    const [{ order_id, offer_asset, ask_asset }] = orders
    const stored = { order_id, offer_amount: offer_asset.amount, ask_amount: ask_asset.amount }
    expect(valuesIn(positionIn(orderBook))).toContainEqual(expect.objectContaining(stored))
    expect(amounts(positionIn(orderBook).putIn)).toEqual({ ucosm: offer_asset.amount })
  })

  it('for concentrated liquidity', async () => {
    const { liquidity, token_id } = await x.query(v3, { position: { owner_id: core, index: 0 } })
    expect(valuesIn(positionIn(v3))).toContainEqual(expect.objectContaining({ liquidity, token_id }))
    expect(amounts(positionIn(v3).putIn)).toEqual({
      [token]: await balance(token, v3),
      [usd]: await balance(usd, v3),
    })
  })

  it('for what each contract of ours holds', async () => {
    const held = (address) => amounts(ours.contracts.find((one) => one.address === address).balances)
    const { assets } = await x.query(pair, { pool: {} })
    expect(held(pair)).toEqual({ ucosm: assets[0].amount, [token]: assets[1].amount })
    expect(held(wallet)).toEqual({ ucosm: (await x.chain.client.getBalance(wallet, 'ucosm')).amount })
    expect(held(farm)).toEqual({ [lpToken]: await balance(lpToken, farm) })
  })
})

it('knows that a pool whose storage was read whole keeps nothing more for us', () => {
  expect(positionIn(pair)).toMatchObject({ entries: [], isComplete: true })
})

it('has no position in a contract that only names us in its settings', () => {
  expect([x.contracts.oracle, x.contracts.factory, wallet].map((one) => positionIn(one))).toEqual([
    undefined,
    undefined,
    undefined,
  ])
})

it('finds our entries and allowances among those of many others', async () => {
  const { outsider } = x
  const crowd = Array.from({ length: 110 }, (_, seed) => exampleAddress('wasm', seed + 1))
  // One transaction of them all would ask for more gas than a block has.
  const inTwoParts = async (list) => {
    await transact(outsider, list.slice(0, 55))
    await transact(outsider, list.slice(55))
  }
  const order = {
    submit_order: {
      direction: 'sell',
      assets: [
        { info: x.assetInfos[1], amount: '1000' },
        { info: x.assetInfos[0], amount: '9000' },
      ],
    },
  }
  await inTwoParts(
    crowd.map((spender) => msgExecute(outsider, token, { increase_allowance: { spender, amount: '1' } })),
  )
  await inTwoParts(
    crowd.map((recipient) => msgExecute(outsider, token, { transfer: { recipient, amount: '1' } })),
  )
  await inTwoParts(
    crowd.map(() =>
      msgExecute(outsider, token, { send: { contract: orderBook, amount: '1000', msg: toBinary(order) } }),
    ),
  )

  const crowded = await visitor(core)({ positions: true })
  expect(crowded.powers.map(({ id }) => id)).toEqual(ours.powers.map(({ id }) => id))
  expect(crowded.contracts[0].balances).toEqual(ours.contracts[0].balances)
  expect(positionIn(orderBook, crowded)).toMatchObject({
    entries: positionIn(orderBook).entries,
    isComplete: false,
  })
  expect(crowded.missed).toEqual([])
})
