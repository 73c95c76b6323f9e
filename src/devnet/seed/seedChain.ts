import type { ChainConfig } from '../../core/chain/config'
import { type CodeIds, upload } from './contracts'
import type { SeededDao } from './createDao'
import type { StakedDao } from './createStakedDao'
import {
  addressOf,
  DEV_ACCOUNTS,
  devChainConfig,
  MEMBERS_DAO_CONTRACTS,
  SEED_CONTRACTS,
  walletOf,
} from './devChain'
import { wasmExecute } from './messages'
import { propose } from './proposals'
import { createScripted, writing } from './scriptedContract'
import { type SeededMembersDao, seedMembersDao } from './seedMembersDao'
import { seedStakedDao } from './seedStakedDao'
import { connectSigner, type Signer } from './signer'

export { SEED_CONTRACTS }

/** Where bytecode comes from. Only the real contracts can make a staked DAO. */
export type ContractSource = { real: boolean; bytecode: (name: string) => Uint8Array }

export type Seed = {
  config: ChainConfig
  codeIds: CodeIds
  membersDao: SeededMembersDao
  stakedDao?: StakedDao
}

/** Fills a new chain, whose genesis has `devGenesisAccounts`, through ordinary transactions. */
export async function seedChain(
  node: { chainId: string; rpcUrl: string },
  source: ContractSource,
): Promise<Seed> {
  const connect = async (index: 0 | 1 | 2) =>
    connectSigner(node.rpcUrl, await walletOf(DEV_ACCOUNTS[index].mnemonic))
  const members = await Promise.all([connect(0), connect(1), connect(2)])
  const outsider = await addressOf(await walletOf(DEV_ACCOUNTS[3].mnemonic))

  const names = source.real ? SEED_CONTRACTS : MEMBERS_DAO_CONTRACTS
  const ids = await upload(members[0], names.map(source.bytecode))
  const codeIds: CodeIds = Object.fromEntries(ids.map((id, index) => [names[index], id]))

  const membersDao = await seedMembersDao(members, outsider, codeIds)
  const stakedDao = source.real ? await seedStakedDao(members, outsider, codeIds) : undefined
  await seedGiveaway(members[2], membersDao, outsider)
  const daos = stakedDao ? [membersDao.core, stakedDao.core] : [membersDao.core]
  return { config: devChainConfig(node, daos, codeIds), codeIds, membersDao, stakedDao }
}

/**
 * An open proposal whose one call sounds like housekeeping, and makes `outsider` the owner of
 * the DAO's escrow.
 */
async function seedGiveaway(proposer: Signer, dao: SeededDao, outsider: string): Promise<void> {
  const config = { owner: dao.core, release_period: { time: 14 * 86_400 } }
  const escrow = await createScripted(proposer, {
    label: 'Grant escrow',
    admin: dao.core,
    items: { contract_info: { contract: 'grant-escrow', version: '1.0.0' }, config, finished_grants: 12 },
    execute: writing({ config: { ...config, owner: outsider }, finished_grants: 0 }),
  })
  await propose(proposer, dao, {
    title: 'Tidy up the grant escrow',
    description: 'Routine housekeeping: clears the records of twelve finished grants. No funds move.',
    msgs: [wasmExecute(escrow, { tidy_up: {} })],
  })
}
