import { describe, expect, it } from 'vitest'
import { exampleAddress } from '../../../src/core/cosmos/address'
import { createScripted, writing } from '../../../src/devnet/seed/scriptedContract'
import { MOST_LOOKED_AT } from '../../../src/core/ours/followContracts'
import { tokenOrigin } from '../../../src/core/ours/tokenOrigin'
import { votedContracts } from '../../../src/core/ours/votedContracts'
import { msgInstantiate, msgUpdateAdmin } from '../../../src/devnet/seed/messages'
import { eventValues } from '../../../src/devnet/seed/signer'
import { buildExchange, COSM, cw20Asset } from '../../support/exchange'
import {
  bankSend,
  createToken,
  instantiate,
  msgExecute,
  propose,
  transact,
  wasmExecute,
} from '../../support/testChain'
import { addressesOf, visitor } from './support'

const x = await buildExchange()
const { core } = x.dao
const { outsider: stranger, chain } = x
const known = await visitor(core)()
const walletOf = (admins, admin) => ({
  codeId: x.codes.wallet,
  label: 'Ops wallet',
  admin,
  msg: { admins, mutable: true },
})

async function handOver(count) {
  const made = await transact(
    stranger,
    Array.from({ length: count }, () =>
      msgInstantiate(stranger, walletOf([stranger.address], stranger.address)),
    ),
  )
  const addresses = eventValues(made, 'instantiate', '_contract_address')
  await transact(
    stranger,
    addresses.map((address) => msgUpdateAdmin(stranger, address, core)),
  )
  return addresses
}

describe('a stranger’s contract', () => {
  it('is listed apart when the DAO is made its admin, even if a proposal that has not run pays it', async () => {
    const [bait] = await handOver(1)
    await propose(x.member, x.dao, { msgs: [bankSend(bait, '5', 'ucosm')] })
    const ours = await visitor(core)()
    expect(addressesOf(ours.contracts)).toEqual(addressesOf(known.contracts))
    expect(ours.claimed).toMatchObject([
      { address: bait, powers: [{ kind: 'accountAdmin', holder: stranger.address }] },
    ])
    expect(ours.powers).toEqual(known.powers)
  })

  it('is not trusted for being sent to the treasury, or for a pair in our factory', async () => {
    const bait = await createToken(stranger, chain.codeIds, {
      balances: [{ address: stranger.address, amount: '9' }],
      owner: core,
    })
    await transact(stranger, [
      msgExecute(stranger, bait, { send: { contract: core, amount: '1', msg: '' } }),
      msgExecute(stranger, x.contracts.factory, {
        create_pair: { asset_infos: [COSM, cw20Asset(bait)], pair_admin: core },
      }),
    ])
    const ours = await visitor(core)()
    expect(addressesOf(ours.contracts)).not.toContain(bait)
    expect(addressesOf(ours.claimed)).toContain(bait)
  })

  it('is marked where our factory made it for the stranger, and its powers come last', async () => {
    const bait = await createToken(stranger, chain.codeIds, { balances: [] })
    const assets = [COSM, cw20Asset(bait)]
    await transact(stranger, [
      msgExecute(stranger, x.contracts.factory, {
        create_pair: { asset_infos: assets, pair_admin: core },
      }),
    ])
    const made = await x.query(x.contracts.factory, { pair: { asset_infos: assets } })
    const ours = await visitor(core)()
    expect(addressesOf(ours.contracts)).toContain(made.liquidity_token)
    expect(votedContracts(ours).sort()).toEqual(addressesOf(known.contracts))
    expect(tokenOrigin(ours, { type: 'cw20', denom: made.liquidity_token })).toBeUndefined()
    const marks = ours.powers.filter(({ isOutsider }) => !isOutsider).map(({ unvoted }) => unvoted)
    expect(marks).toContain(made.liquidity_token)
    expect(marks.lastIndexOf(undefined)).toBe(marks.findIndex(Boolean) - 1)
  })

  it('is not trusted where our factory made it, and the stranger gave it other code', async () => {
    const assets = [COSM, cw20Asset(x.contracts.usd)]
    await transact(stranger, [
      msgExecute(stranger, x.contracts.factory, {
        create_pair: { asset_infos: assets, pair_admin: stranger.address },
      }),
    ])
    const { contract_addr: pair } = await x.query(x.contracts.factory, { pair: { asset_infos: assets } })
    await stranger.client.migrate(stranger.address, pair, x.codes.router, {}, 2)
    await transact(stranger, [msgUpdateAdmin(stranger, pair, core)])
    const ours = await visitor(core)()
    expect(addressesOf(ours.contracts)).not.toContain(pair)
    expect(addressesOf(ours.claimed)).toContain(pair)
  })
})

describe('a token that makes up allowances', () => {
  it('gets two rows, and the rest are said to be missing', async () => {
    const spenders = Array.from({ length: 30 }, (_, seed) => exampleAddress('wasm', seed + 1))
    const keyOf = (spender) => `\0\x09allowance\0${String.fromCharCode(core.length)}${core}${spender}`
    const items = Object.fromEntries(
      spenders.map((one) => [keyOf(one), { allowance: '9', expires: { never: {} } }]),
    )
    const gift = wasmExecute(core, { receive: { sender: stranger.address, amount: '1', msg: '' } })
    const fake = await createScripted(stranger, {
      label: 'Fake',
      items: { ...items, token_info: { total_supply: '9' } },
      execute: writing({}, [gift]),
    })
    await transact(stranger, [msgExecute(stranger, fake, { give: {} })])
    const ours = await visitor(core)()
    expect(ours.powers.filter(({ asset }) => asset === fake)).toHaveLength(2)
    expect(ours.missed).toEqual([{ code: 'list', subject: fake }])
  })
})

describe('an address that a member adds', () => {
  it('is ours if we control it, and is refused if we do not', async () => {
    const hidden = await instantiate(stranger, walletOf([core], undefined))
    const foreign = await instantiate(stranger, walletOf([stranger.address], undefined))
    const ours = await visitor(core)({ added: [hidden, foreign] })
    expect(ours.contracts.find(({ address }) => address === hidden)).toMatchObject({
      reason: 'added',
      kind: 'account',
    })
    expect(ours.missed.filter(({ code }) => code === 'notOurs')).toEqual([
      { code: 'notOurs', subject: foreign },
    ])
  })
})

describe('a flood of contracts that name the DAO as admin', () => {
  it('hides nothing of ours, is said, and costs no more as it grows', async () => {
    const before = await visitor(core)()
    await handOver(MOST_LOOKED_AT.handedOver + 10)
    const flooded = await visitor(core)()
    await handOver(40)
    const more = await visitor(core)()

    expect(addressesOf(more.contracts)).toEqual(addressesOf(before.contracts))
    expect(more.powers).toEqual(before.powers)
    expect(more.claimed.length).toBeLessThanOrEqual(MOST_LOOKED_AT.handedOver + before.claimed.length)
    expect(more.missed).toContainEqual({ code: 'strangers', count: expect.any(Number) })
    expect(more.calls).toBeLessThanOrEqual(flooded.calls)
  })
})
