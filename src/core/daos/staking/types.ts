import type { Rpc } from '../../chain/rpc/createRpc'
import type { CosmosMsg } from '../../cosmos/cosmosMsg'
import type { Duration, Expiration } from '../../cosmos/expiration'
import type { TokenRef } from '../../cosmos/token'
import type { Module } from '../types'

export type Position<Amount> = {
  /** The contract that holds the stake. */
  contract: Module
  /** What the account holds unstaked. */
  held: Amount
  staked: Amount
  /** Absent where unstaking pays out at once. */
  unstakingPeriod?: Duration
  claims: { amount: Amount; releaseAt: Expiration }[]
}

/**
 * Amounts are in base units. `shares` is the stake as the contract counts it, which does not grow when
 * rewards are added to the pool.
 */
export type TokenPosition = Position<string> & { token: TokenRef; shares: string }

/** Amounts are lists of token ids. */
export type NftPosition = Position<string[]> & { collection: string }

type StakingOf<Kind, Held, Amount> = {
  kind: Kind
  queryPosition(rpc: Rpc, module: Module, address: string): Promise<Held>
  stakeMsgs(position: Held, amount: Amount): CosmosMsg[]
  unstakeMsg(position: Held, amount: Amount): CosmosMsg
  /** Pays out every claim that is due. */
  claimMsg(position: Held): CosmosMsg
}

export type TokenStaking = StakingOf<'token', TokenPosition, string>
export type NftStaking = StakingOf<'nft', NftPosition, string[]>
export type Staking = TokenStaking | NftStaking
