import { toBase64 } from '@cosmjs/encoding'
import { sendTransaction, type TxOutcome, type TxRequest } from '../../core/chain/sendTransaction'
import type { SignedTx } from '../../core/chain/signing/outcome'
import { stringifyJson } from '../../core/cosmos/json'
import type { OutboxEntry, SourceForm } from './OutboxEntry'
import { follow, waitForOutcome } from './follow'
import { digestOf, findHold, findRepeats } from './holds'
import { addEntry, readOutbox } from './outbox'

type Request = Omit<TxRequest, 'deliver'> & {
  source: SourceForm
  /** Earlier transactions of the same messages that the user knows of. */
  known: Set<string>
  isRetry: boolean
  /** Reads the chain again. False where it is no longer as the user saw it. */
  isUnchanged?(): Promise<boolean>
  onStored(hash: string): void
}

/**
 * `repeats`: the same messages were sent before, so nothing was sent. `held`: another is still on its way.
 */
export type SendResult = TxOutcome | { state: 'repeats'; earlier: OutboxEntry[] } | { state: 'held' }

const CHANGED = { state: 'rejected', reason: '', declined: false, hasChanged: true } as const

/**
 * As `sendTransaction`, but the signed bytes are stored before they leave, and it waits for
 * as long as it takes.
 */
export async function sendViaOutbox({
  source,
  known,
  isRetry,
  isUnchanged,
  onStored,
  ...request
}: Request): Promise<SendResult> {
  const { rpc, chain, account, messages } = request
  const { chainId } = chain
  const sender = { chainId, address: account.address, source }
  const digest = digestOf(messages)
  const path = location.hash.slice(1).replace(/^\/*/, '/').replace(/\?.*/, '')

  function findObstacle(): SendResult | undefined {
    const outbox = readOutbox()
    if (findHold(outbox, sender)) return { state: 'held' }
    const earlier = findRepeats(outbox, sender, digest).filter(({ hash }) => !known.has(hash))
    return earlier.length > 0 ? { state: 'repeats', earlier } : undefined
  }

  let obstacle = findObstacle()

  async function deliver(signed: SignedTx): Promise<TxOutcome> {
    // While the wallet's window was open, the chain may have changed, or another tab may have sent it.
    const hasChanged = (await isUnchanged?.()) === false
    obstacle = findObstacle()
    if (obstacle) throw new Error(obstacle.state)
    const entry: OutboxEntry = {
      ...signed,
      version: 1,
      chainId,
      source,
      path,
      digest,
      bytes: toBase64(signed.bytes),
      signedAt: Date.now(),
      messages: source.contentId && stringifyJson(messages),
    }
    onStored(entry.hash)
    if (hasChanged) {
      // Stored without its bytes, so that a user who has left the form still learns that it was not sent.
      addEntry({ ...entry, bytes: '', outcome: CHANGED })
      return CHANGED
    }
    // Call `follow` before storing the entry, so that this first delivery claims it before the page does. It
    // sends only in a later turn.
    void follow(rpc, entry, true)
    addEntry(entry)
    return waitForOutcome(entry.hash)
  }

  if (obstacle) return obstacle
  if (isRetry) {
    request.onStage?.('estimating')
    if ((await isUnchanged?.()) === false) return CHANGED
  }
  const outcome = await sendTransaction({ ...request, deliver })
  return obstacle ?? outcome
}
