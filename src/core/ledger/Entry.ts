import type { Block } from '../cosmos/expiration'
import type { TokenRef } from '../cosmos/token'

/** `amount` is in base units, and negative for what left. */
export type Flow = { token: TokenRef; amount: string }
export type NftFlow = { collection: string; tokenId: string; isIn: boolean }

export type Origin = { hash: string; height: number; proposal?: string }

export type Entry = Origin &
  (Flow | NftFlow) & {
    /** `unbonded` and `issued` have no event of their own, and carry the transaction that brought them about. */
    kind: 'transfer' | 'stake' | 'reward' | 'fee' | 'mint' | 'burn' | 'unbonded' | 'issued'
    /** The other side. */
    party?: string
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

/** What a DAO's transactions say, up to `block`, oldest first. */
export type History = {
  block: Block
  /** The height from which nothing is missing. Null where the node keeps no index. */
  from: number | null
  entries: Entry[]
  unbondings: Unbonding[]
}
