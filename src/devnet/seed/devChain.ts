import { DirectSecp256k1HdWallet, type OfflineDirectSigner } from '@cosmjs/proto-signing'
import type { ChainConfig } from '../../core/chain/config'
import type { Coin } from '../../core/cosmos/coin'

export const PREFIX = 'wasm'
export const FEE_DENOM = 'ucosm'
export const GAS_PRICE = `0.025${FEE_DENOM}`

/** Only wasmd has staking. */
export const STAKING_DENOM = 'stake'
/** A denom that the config does not describe, to show how such a token is handled. */
export const UNLISTED_DENOM = 'ugrant'

export const DEVNET_CHAIN_ID = 'docket-local'
export const WASMD_CHAIN_ID = 'docket-wasmd'

export const MEMBERS_DAO_CONTRACTS = [
  'dao-dao-core',
  'dao-proposal-single',
  'dao-voting-cw4',
  'cw4-group',
  'cw20-base',
]
const STAKED_DAO_CONTRACTS = ['dao-pre-propose-single', 'dao-voting-cw20-staked', 'cw20-stake']

/** All that the seed stores on a chain with the real contracts, in order. */
export const SEED_CONTRACTS = [...MEMBERS_DAO_CONTRACTS, ...STAKED_DAO_CONTRACTS]

/** The core is the first code that the seed stores. */
export const CORE_CODE_ID = 1

/** These keys are public. Never send them anything of value. */
export const DEV_ACCOUNTS = [
  {
    name: 'Member 1',
    mnemonic: 'wear distance remain hundred project hungry exhibit salt already tree hip drum',
  },
  { name: 'Member 2', mnemonic: 'test edit blanket design renew seat armed oven twist length predict cute' },
  {
    name: 'Member 3',
    mnemonic: 'renew adjust detect auction term whale clarify unhappy mesh camp recipe bubble',
  },
  { name: 'Outsider', mnemonic: 'clock file dress atom party ketchup ostrich board coach world latin peace' },
] as const

export type GenesisAccount = { address: string; coins: readonly Coin[] }

export function walletOf(mnemonic: string, prefix = PREFIX): Promise<OfflineDirectSigner> {
  return DirectSecp256k1HdWallet.fromMnemonic(mnemonic, { prefix })
}

export async function addressOf(wallet: OfflineDirectSigner): Promise<string> {
  const [account] = await wallet.getAccounts()
  if (!account) throw new Error('The wallet has no account')
  return account.address
}

/** The same amount of both native tokens, in the order that the bank demands. */
export function bothCoins(amount: string): Coin[] {
  return [FEE_DENOM, UNLISTED_DENOM].map((denom) => ({ denom, amount }))
}

/** What a node's genesis must hold for the seed to run. */
export function devGenesisAccounts({ hasStaking = false } = {}): Promise<GenesisAccount[]> {
  return Promise.all(
    DEV_ACCOUNTS.map(async ({ mnemonic }) => ({
      address: await addressOf(await walletOf(mnemonic)),
      coins: [
        ...(hasStaking ? [{ denom: STAKING_DENOM, amount: '10000000000' }] : []),
        ...bothCoins('1000000000000'),
      ],
    })),
  )
}

/**
 * The codes that a seeded chain is sure to have. A devnet's id does not tell whether it runs
 * the real contracts.
 */
function certainCodeIds(chainId: string): Record<string, number> {
  const names = chainId === WASMD_CHAIN_ID ? SEED_CONTRACTS : MEMBERS_DAO_CONTRACTS
  return Object.fromEntries(names.map((name, index) => [name, CORE_CODE_ID + index]))
}

export function devChainConfig(
  node: { chainId: string; rpcUrl: string },
  daos: string[],
  codeIds = certainCodeIds(node.chainId),
): ChainConfig {
  return {
    chainId: node.chainId,
    name: node.chainId === WASMD_CHAIN_ID ? 'Local wasmd' : 'Local devnet',
    rpc: [node.rpcUrl],
    bech32Prefix: PREFIX,
    gasPrice: GAS_PRICE,
    assets: [{ denom: FEE_DENOM, symbol: 'COSM', decimals: 6 }],
    daos,
    codeIds,
    devAccounts: [...DEV_ACCOUNTS],
  }
}
