import type { TokenRef } from '../../cosmos/token'

/** `delta` is in base units, and negative for a loss. */
export type BalanceChange = { address: string; token: TokenRef; delta: string }

export type NftMove = { collection: string; tokenId: string; from?: string; to?: string }

export type ContractChange = { kind: 'instantiate' | 'migrate'; address: string; codeId: string }

export type StakeMove = {
  kind: 'delegate' | 'unbond' | 'redelegate'
  denom: string
  amount: string
  from?: string
  to?: string
}

export type Effects = {
  balances: BalanceChange[]
  nfts: NftMove[]
  contracts: ContractChange[]
  stake: StakeMove[]
}
