import { createHash } from 'node:crypto'
import { DirectSecp256k1Wallet } from '@cosmjs/proto-signing'
import {
  addressOf,
  bothCoins,
  type GenesisAccount,
  PREFIX,
  STAKING_DENOM,
} from '../../src/devnet/seed/devChain'

/** Each worker of a run pays from a faucet of its own, so that no two race for a sequence number. */
export function faucetWallet(worker: number, prefix = PREFIX) {
  return DirectSecp256k1Wallet.fromKey(
    createHash('sha256').update(`docket faucet ${worker}`).digest(),
    prefix,
  )
}

export function faucetAccounts(workers: number, { hasStaking = false } = {}): Promise<GenesisAccount[]> {
  return Promise.all(
    Array.from({ length: workers }, async (_, index) => ({
      address: await addressOf(await faucetWallet(index + 1)),
      coins: [
        ...(hasStaking ? [{ denom: STAKING_DENOM, amount: '100000000000' }] : []),
        ...bothCoins('1000000000000000000'),
      ],
    })),
  )
}
