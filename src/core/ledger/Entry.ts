import type { Block } from '../cosmos/expiration'
import type { TokenRef } from '../cosmos/token'
import type { Dao } from '../daos/types'

/** `amount` is in base units, and negative for what left. */
export type Flow = { token: TokenRef; amount: string }
export type NftFlow = { collection: string; tokenId: string; isIn: boolean }

export type Origin = { hash: string; height: number; proposal?: string }

/** A call that the account paid with. `id` tells it from the others of its transaction. */
export type PaidCall = { contract: string; id: number }

export type Entry = Origin &
  (Flow | NftFlow) & {
    /** `unbonded` and `issued` have no event of their own, and carry the transaction that brought them about. */
    kind: 'transfer' | 'stake' | 'reward' | 'fee' | 'mint' | 'burn' | 'unbonded' | 'issued'
    /** The other side. */
    party?: string
    /** The call that it went out with, or came back from. */
    call?: PaidCall
    /** Who took it, by an allowance or an authz grant. */
    takenBy?: string
    /** What the sender wrote with a deposit. */
    memo?: string
    /** True where the account's own proposal, and nothing around it, made the token's contract say this. */
    isOwnDoing?: true
    /** In milliseconds, where it is not the time of the block at `height`. */
    time?: number
  }

/** Stake on its way back, or, with a negative amount, the cancelling of that. */
export type Unbonding = Origin & {
  validator: string
  denom: string
  amount: string
  startHeight: number
  endsAt?: number
}

/** An account whose history is read. One that is no DAO has no modules. */
export type Owner = Pick<Dao, 'address' | 'proposalModules'>

/** What an account's transactions say, up to `block`, oldest first. */
export type History = {
  block: Block
  /** The height from which nothing is missing. Null where the node keeps no index. */
  from: number | null
  entries: Entry[]
  unbondings: Unbonding[]
}
