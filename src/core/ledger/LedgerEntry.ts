import type { Block } from '../cosmos/expiration'
import type { TokenRef } from '../cosmos/token'
import type { Dao } from '../daos/types'
import type { HistoryGap } from '../history/followSearch'

/** `amount` is in base units, and negative for what left. */
type TokenFlow = { token: TokenRef; amount: string }
type NftFlow = { collection: string; tokenId: string; isIn: boolean }

/** `hash` is empty for what the chain did between transactions. */
export type EntryOrigin = { hash: string; height: number; proposal?: string }

/** A call that the account paid with. `id` tells it from the others of its transaction. */
export type PaidCall = { contract: string; id: number }

export type LedgerEntry = EntryOrigin &
  (TokenFlow | NftFlow) & {
    /** `unbonded` and `issued` carry the transaction that brought them about, where that is known. */
    kind: 'transfer' | 'stake' | 'reward' | 'fee' | 'mint' | 'burn' | 'unbonded' | 'issued' | 'refund'
    /** The account on the other side of the payment. */
    party?: string
    /** The contract call that the tokens were sent with, or came back from. */
    call?: PaidCall
    /** Who took the tokens, by an allowance or an authz grant. */
    takenBy?: string
    /** What the sender wrote with a deposit. */
    memo?: string
    /**
     * True if the token's event was caused by the account's own proposal, and not by another
     * call in the transaction.
     */
    isOwnDoing?: true
    /** In milliseconds, where it is not the time of the block at `height`. */
    time?: number
    /** The time of the block in which the chain was seen to pay stake back. */
    paidAt?: number
  }

/** An undelegation that is under way. A negative amount cancels one. */
export type Unbonding = EntryOrigin & {
  validator: string
  denom: string
  amount: string
  startHeight: number
  endsAt?: number
}

/** An account whose history is read. `proposalModules` is empty if it is not a DAO. */
export type LedgerAccount = Pick<Dao, 'address' | 'proposalModules'>

/** What the chain's events say of an account, up to `block`, oldest first. */
export type LedgerHistory = {
  block: Block
  /**
   * The height at which the history starts: the node's oldest block, or 1 if the account is younger than
   * that. Null if no node answers a search.
   */
  from: number | null
  holes: HistoryGap[]
  entries: LedgerEntry[]
  unbondings: Unbonding[]
}

/** True where nothing suggests that an entry is missing. */
export const isWhole = ({ from, holes }: Pick<LedgerHistory, 'from' | 'holes'>) =>
  from === 1 && holes.length === 0
