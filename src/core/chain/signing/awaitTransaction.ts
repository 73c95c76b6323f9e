import { isQueryError, readableLog } from '../errors'
import type { Rpc } from '../rpc/createRpc'
import { sleep } from '../sleep'
import { queryTx, type Tx } from '../transactions'

export type TxOutcome =
  | { state: 'succeeded'; tx: Tx }
  /** In a block, with the fee paid and nothing else done. */
  | { state: 'failed'; tx: Tx; reason: string; outOfGas: boolean }
  /** It may have run or may yet run. Sending it anew could do the same thing twice. */
  | { state: 'pending'; hash: string }
  /** Nothing reached a block and no fee was paid. `declined`: the user said no in the wallet. */
  | { state: 'rejected'; reason: string; declined: boolean }

export const CONFIRM_TIMEOUT_MS = 60_000
/** Without an index the outcome never comes. About a block's wait lets its effects show instead. */
const UNINDEXED_WAIT_MS = 6_000
const POLL_MS = { first: 150, longest: 1_500 }

/** Waits for a transaction to be in a block. Never throws and sends nothing: when time is up, it is `pending`. */
export async function awaitTransaction(
  rpc: Rpc,
  hash: string,
  timeoutMs = CONFIRM_TIMEOUT_MS,
): Promise<TxOutcome> {
  let deadline = Date.now() + timeoutMs
  for (let wait = POLL_MS.first; ; wait = Math.min(wait * 1.3, POLL_MS.longest)) {
    try {
      const tx = await queryTx(rpc, hash)
      if (tx) return outcomeOf(tx)
    } catch (error) {
      // A failure to look says nothing about the transaction.
      if (isQueryError(error, 'unsupported')) deadline = Math.min(deadline, Date.now() + UNINDEXED_WAIT_MS)
    }
    if (Date.now() >= deadline) return { state: 'pending', hash }
    await sleep(wait)
  }
}

function outcomeOf(tx: Tx): TxOutcome {
  if (tx.code === 0) return { state: 'succeeded', tx }
  const reason = readableLog(tx.log) || `The transaction failed with code ${tx.code}`
  // Code 11 is out of gas in the SDK's own code space, but other modules use the number too.
  const outOfGas = tx.code === 11 && (/out of gas/i.test(tx.log) || tx.gasUsed >= tx.gasWanted)
  return { state: 'failed', tx, reason, outOfGas }
}
