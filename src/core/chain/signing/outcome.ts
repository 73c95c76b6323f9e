import type { Coin } from '../../cosmos/coin'
import { readableLog } from '../errors'
import type { Tx } from '../transactions'

/** `height` is a block in which the account's sequence was still this one. */
export type SignedTx = { bytes: Uint8Array; hash: string; address: string; sequence: number; height: number }

/**
 * What an account lacks to pay for a transaction: `fee`, and `short` more of its denom than it would have.
 */
export type Shortfall = { fee: Coin; short: string }

export type TxOutcome =
  /** `executionFailed`: it executed a proposal, whose module caught a failure and undid every action. */
  | { state: 'succeeded'; tx: Tx; executionFailed?: boolean }
  /** The transaction is in a block, with the fee paid and nothing else done. */
  | { state: 'failed'; tx: Tx; reason: string; outOfGas: boolean }
  /** The transaction may have run or may yet run. Signing it again could do the same thing twice. */
  | { state: 'pending'; hash: string }
  /** Another transaction of the account used its sequence number, so this one never ran and never can. */
  | { state: 'replaced'; hash: string }
  /** The transaction can no longer run, and no node can say whether it did. */
  | { state: 'untraceable'; hash: string }
  /**
   * Nothing reached a block and no fee was paid. `declined`: the user said no. `hasChanged`: what was to be
   * signed has changed since the user saw it. `isExpired`: the chain has passed the transaction's timeout
   * height.
   */
  | {
      state: 'rejected'
      reason: string
      declined: boolean
      hasChanged?: boolean
      isExpired?: boolean
      shortfall?: Shortfall
    }

export function txOutcomeOf(tx: Tx): TxOutcome {
  if (tx.code === 0) return { state: 'succeeded', tx }
  const reason = readableLog(tx.log) || `The transaction failed with code ${tx.code}`
  // Code 11 is out of gas in the SDK's own code space, but other modules use the number too.
  const outOfGas = tx.code === 11 && (/out of gas/i.test(tx.log) || tx.gasUsed >= tx.gasWanted)
  return { state: 'failed', tx, reason, outOfGas }
}
