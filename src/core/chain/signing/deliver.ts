import { queryAccount } from '../accounts'
import { NodeError } from '../errors'
import type { Rpc } from '../rpc/createRpc'
import { sleep } from '../sleep'
import { queryTx } from '../transactions'
import { broadcast } from './broadcast'
import { txOutcomeOf, type SignedTx, type TxOutcome } from './outcome'
import { timeoutHeightOf } from './timeoutHeight'
import { traceBySequence } from './traceBySequence'

const DEFAULT_TIMINGS = {
  /** How long to wait before giving up with `pending`. */
  timeoutMs: 60_000,
  /** A mempool may drop a transaction that it accepted, so the bytes are sent again after this long. */
  resendMs: 10_000,
  /**
   * If a copy of the bytes may have got through, a refusal or a miss in the index is believed only after this
   * long.
   */
  doubtMs: 15_000,
}
/** Quick at first, for local chains, and gentle with a transaction that is stuck. */
const POLL_MS = { first: 150, growth: 1.25, longest: 4_000 }
const SEQUENCE_MISMATCH = /account sequence mismatch/
const PAST_TIMEOUT = /timeout height/

type DeliveryOptions = Partial<typeof DEFAULT_TIMINGS> & {
  /** True if the bytes have never been sent before. No copy can then exist, so a first refusal is final. */
  isFirst: boolean
  /** Until this time only the first delivery broadcasts, so that a refusal of it is final. */
  aloneUntil?: number
  /** False ends the delivery as `pending`. */
  isWanted?(): boolean
  onAccepted?(): void
}

/**
 * Sends the same signed bytes, as often as it takes, until the chain shows what became of them. Never throws.
 */
export async function deliver(rpc: Rpc, signed: SignedTx, delivery: DeliveryOptions): Promise<TxOutcome> {
  const { isWanted = () => true, onAccepted, aloneUntil } = delivery
  const { timeoutMs, resendMs, doubtMs } = { ...DEFAULT_TIMINGS, ...delivery }
  const deadline = Date.now() + timeoutMs
  const timeoutHeight = timeoutHeightOf(signed.bytes)
  let { isFirst } = delivery
  let sendAt = aloneUntil ?? 0
  let freeAt = signed.height
  let usedSince: number | undefined
  let refusal: { reason: string; finalAt: number } | undefined

  async function send() {
    const reception = await broadcast(rpc, signed.bytes)
    sendAt = Date.now() + (reception === 'lost' ? 0 : resendMs)
    if (reception === 'accepted') onAccepted?.()
    const isOnlyCopy = isFirst && Date.now() < (aloneUntil ?? Infinity)
    // A wrong sequence or a passed timeout is not final, since an earlier copy of these bytes may have run.
    // The account's sequence settles that later.
    if (
      typeof reception === 'string' ||
      SEQUENCE_MISMATCH.test(reception.reason) ||
      PAST_TIMEOUT.test(reception.reason)
    )
      refusal = undefined
    else refusal ??= { reason: reception.reason, finalAt: Date.now() + (isOnlyCopy ? 0 : doubtMs) }
    isFirst = false
  }

  async function look(): Promise<TxOutcome | undefined> {
    const [tx, account] = await Promise.all([
      // Ask for the account too: on a node without an index, only its sequence shows that the bytes may have
      // run.
      queryTx(rpc, signed.hash).catch(() => null),
      queryAccount(rpc, signed.address).catch(() => undefined),
    ])
    if (tx) return txOutcomeOf(tx)
    if (account === undefined) return undefined
    if (account && account.sequence > signed.sequence) return trace(account.height)
    freeAt = Math.max(freeAt, account?.height ?? 0)
    // This one answer has both the height and the sequence, so a lagging node or index cannot make the
    // conclusion wrong.
    if (account && account.height >= timeoutHeight) {
      const reason = `No block took it by its timeout height, ${timeoutHeight}`
      return { state: 'rejected', reason, declined: false, isExpired: true }
    }
    if (!refusal || Date.now() < refusal.finalAt) return undefined
    return { state: 'rejected', reason: refusal.reason, declined: false }
  }

  async function trace(usedAt: number): Promise<TxOutcome | undefined> {
    sendAt = Infinity
    usedSince ??= Date.now()
    const untraceable: TxOutcome = { state: 'untraceable', hash: signed.hash }
    const outcome = await traceBySequence(rpc, signed, { freeAt, usedAt }).catch((error: unknown) =>
      // During an outage, keep waiting. Any other failure means that the transaction cannot be traced.
      error instanceof NodeError && rpc.connection().status !== 'connected' ? undefined : untraceable,
    )
    // The index may only be a moment behind the block.
    return outcome?.state === 'untraceable' && Date.now() < usedSince + doubtMs ? undefined : outcome
  }

  if (isFirst) await send()
  for (let wait = POLL_MS.first; isWanted(); wait = Math.min(wait * POLL_MS.growth, POLL_MS.longest)) {
    const outcome = await look()
    if (outcome) return outcome
    if (Date.now() >= deadline) break
    if (Date.now() >= sendAt && isWanted()) await send()
    await sleep(wait)
  }
  return { state: 'pending', hash: signed.hash }
}
