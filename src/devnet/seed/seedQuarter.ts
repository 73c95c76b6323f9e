import type { ChainConfig } from '../../core/chain/config'
import { createRpc } from '../../core/chain/rpc/createRpc'
import { queryValidators } from '../../core/chain/staking'
import { exampleAddress } from '../../core/cosmos/address'
import type { Json } from '../../core/cosmos/json'
import { codeIdOf, type CodeIds, createToken, instantiate, upload } from './contracts'
import { createMembersDao } from './createMembersDao'
import { addressOf, DEV_ACCOUNTS, FEE_DENOM, PREFIX, STAKING_DENOM, walletOf } from './devChain'
import { msgExecute } from './messages'
import { nameItems } from './nameItems'
import { quarterHistory } from './quarterHistory'
import type { ContractSource } from './seedChain'
import { seedHistory } from './seedHistory'
import { connectSigner, transact } from './signer'

export const QUARTER_CONTRACTS = ['cw-payroll-factory', 'cw-vesting', 'dao-rewards-distributor', 'cw721-base']

/**
 * Adds to a seeded wasmd a DAO with three months of a treasurer's work behind it, and gives
 * the config that lists it.
 */
export async function seedQuarter(config: ChainConfig, source: ContractSource) {
  const connect = async (index: 0 | 1 | 2) =>
    connectSigner(config.rpc[0] ?? '', await walletOf(DEV_ACCOUNTS[index].mnemonic))
  const members = await Promise.all([connect(0), connect(1), connect(2)])
  const [first, second, third] = members
  const grantee = await addressOf(await walletOf(DEV_ACCOUNTS[3].mnemonic))
  const staff = {
    Elif: exampleAddress(PREFIX, 11),
    Femi: exampleAddress(PREFIX, 12),
    Gita: exampleAddress(PREFIX, 13),
  }
  const ids = await upload(first, QUARTER_CONTRACTS.map(source.bytecode))
  const codeIds: CodeIds = {
    ...config.codeIds,
    ...Object.fromEntries(ids.map((id, index) => [QUARTER_CONTRACTS[index], id])),
  }

  const dao = await createMembersDao(first, codeIds, {
    name: 'Commons Fund',
    description: 'Pays a small team, funds research and stakes its reserve.',
    members: members.map(({ address }, index) => ({ addr: address, weight: 4 - index })),
    treasury: [
      { denom: STAKING_DENOM, amount: '500000000' },
      { denom: FEE_DENOM, amount: '40000000000' },
    ],
    core: {
      initial_items: nameItems({
        Ada: first.address,
        Bruno: second.address,
        Chen: third.address,
        Dara: grantee,
        ...staff,
      }),
    },
  })
  const create = (sender: typeof first, name: string, label: string, msg: Json) =>
    instantiate(sender, { codeId: codeIdOf(codeIds, name), label, msg, admin: dao.core })
  const [subDao, [factory, distributor], [token, collection], [validator]] = await Promise.all([
    createMembersDao(third, codeIds, { name: 'Events Team', treasury: [], core: { admin: dao.core } }),
    (async () =>
      [
        await create(first, 'cw-payroll-factory', 'Payroll', {
          owner: dao.core,
          vesting_code_id: codeIdOf(codeIds, 'cw-vesting'),
        }),
        await create(first, 'dao-rewards-distributor', 'Rewards', { owner: dao.core }),
      ] as const)(),
    (async () =>
      [
        await createToken(second, codeIds, {
          name: 'Thanks',
          symbol: 'THANKS',
          balances: [{ address: second.address, amount: '900000000' }],
        }),
        await create(second, 'cw721-base', 'Posters', {
          name: 'Meetup Posters',
          symbol: 'POSTER',
          minter: second.address,
        }),
      ] as const)(),
    queryValidators(createRpc({ chainId: config.chainId, endpoints: config.rpc })),
  ])
  if (!validator) throw new Error('The chain has no validator')

  // Plain transfers, of which the DAO's contract never hears.
  await transact(second, [
    msgExecute(second, token, { transfer: { recipient: dao.core, amount: '250000000' } }),
    msgExecute(second, collection, { mint: { token_id: 'lisbon', owner: second.address } }),
    msgExecute(second, collection, { transfer_nft: { token_id: 'lisbon', recipient: dao.core } }),
  ])
  const parties = {
    chainId: config.chainId,
    dao,
    subDao: subDao.core,
    factory,
    distributor,
    validator: validator.address,
    grantee,
    staff: Object.values(staff),
  }
  await seedHistory(dao, members, quarterHistory(parties))
  return {
    ...parties,
    token,
    collection,
    config: {
      ...config,
      codeIds,
      assets: [...config.assets, { denom: STAKING_DENOM, symbol: 'STAKE', decimals: 6 }],
      daos: [...config.daos, dao.core],
    },
  }
}
