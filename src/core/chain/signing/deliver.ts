import { queryAccount } from '../accounts'
import type { Rpc } from '../rpc/createRpc'
import { queryTx } from '../transactions'
import { awaitTransaction, CONFIRM_TIMEOUT_MS, type TxOutcome } from './awaitTransaction'
import { broadcast } from './broadcast'
import type { SignedTx } from './sign'

/** How long a refused transaction gets to turn up in a block, where another copy may have got through. */
const SECOND_LOOK_MS = { afterLoss: 15_000, otherwise: 8_000 }

/** Broadcasts and finds out what came of it. Throws where no node can say. */
export async function deliver(
  rpc: Rpc,
  signed: SignedTx,
  onWaiting: () => void,
  timeoutMs = CONFIRM_TIMEOUT_MS,
): Promise<TxOutcome> {
  function wait(atMostMs = timeoutMs) {
    onWaiting()
    return awaitTransaction(rpc, signed.hash, Math.min(atMostMs, timeoutMs))
  }

  const delivery = await broadcast(rpc, signed.bytes)
  if (!delivery.refused) return wait()
  const rejected: TxOutcome = { state: 'rejected', reason: delivery.reason, declined: false }
  const sequenceTaken = /account sequence mismatch/.test(delivery.reason)

  if (delivery.afterLoss) {
    if (sequenceTaken) return wait()
    // The lost copy may have run and left too little for this copy's fee. Its sequence would then be used up.
    const outcome = await wait(SECOND_LOOK_MS.afterLoss)
    if (outcome.state !== 'pending') return outcome
    return (await queryAccount(rpc, signed.address))?.sequence === signed.sequence ? rejected : outcome
  }
  if (!sequenceTaken) return rejected

  // Browsers and gateways repeat requests unseen, so even here it may be our own copy that took the sequence.
  const outcome = await wait(SECOND_LOOK_MS.otherwise)
  if (outcome.state !== 'pending') return outcome
  return (await queryTx(rpc, signed.hash)) === null ? rejected : outcome
}
