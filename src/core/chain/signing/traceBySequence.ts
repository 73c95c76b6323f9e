import { queryAccount } from '../accounts'
import { atHeight } from '../client'
import type { Rpc } from '../rpc/createRpc'
import { queryTxInBlock } from '../transactions'
import { txOutcomeOf, type SignedTx, type TxOutcome } from './outcome'

/**
 * What became of a transaction whose sequence was free at one height and used at another, without an index.
 * Halving finds the block that used it, and that block either holds our bytes or does not.
 */
export async function traceBySequence(
  rpc: Rpc,
  signed: SignedTx,
  { freeAt, usedAt }: { freeAt: number; usedAt: number },
): Promise<TxOutcome> {
  while (usedAt - freeAt > 1) {
    const middle = Math.floor((freeAt + usedAt) / 2)
    const account = await queryAccount(atHeight(rpc, middle), signed.address)
    // The account was there before, so this node has lost that state.
    if (!account) return { state: 'untraceable', hash: signed.hash }
    if (account.sequence > signed.sequence) usedAt = middle
    else freeAt = middle
  }
  // The search did not end on two adjacent blocks, so the heights were missing or out of order.
  if (usedAt - freeAt !== 1) return { state: 'untraceable', hash: signed.hash }
  const tx = await queryTxInBlock(rpc, usedAt, signed)
  return tx ? txOutcomeOf(tx) : { state: 'replaced', hash: signed.hash }
}
