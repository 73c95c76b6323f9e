import { fromBase64 } from '@cosmjs/encoding'
import type { Rpc } from '../../core/chain/rpc/createRpc'
import type { TxOutcome } from '../../core/chain/sendTransaction'
import { caughtFailure } from '../../core/daos/proposalEvents'
import { type OutboxEntry, isOnItsWay } from './OutboxEntry'
import { changeEntry, readEntry, subscribeToOutbox } from './outbox'

/**
 * For this long only the tab that signed sends the bytes, so that a node's refusal of its
 * first attempt is final.
 */
const ALONE_MS = 4_000

/** The node through which this tab follows each transaction. */
const followed = new Map<string, Rpc>()

/**
 * Sends the stored bytes, again and again if need be, until some tab knows their outcome or
 * the node is changed.
 */
export async function follow(rpc: Rpc, entry: OutboxEntry, isFirst = false): Promise<void> {
  const { hash } = entry
  if (followed.get(hash) === rpc) return
  followed.set(hash, rpc)
  const isWanted = () => followed.get(hash) === rpc && isOnItsWay(readEntry(hash))
  try {
    const { deliver } = await import('../../core/chain/signing/deliver')
    const outcome = await deliver(
      rpc,
      { ...entry, bytes: fromBase64(entry.bytes) },
      {
        isFirst,
        isWanted,
        aloneUntil: entry.signedAt + ALONE_MS,
        timeoutMs: Infinity,
        onAccepted: () => readEntry(hash)?.isAccepted || changeEntry(hash, { isAccepted: true }),
      },
    )
    // An outcome from a block replaces whatever another tab has concluded without one.
    if (outcome.state !== 'pending' && (isWanted() || 'tx' in outcome)) finish(entry, outcome)
  } finally {
    if (followed.get(hash) === rpc) followed.delete(hash)
  }
}

export function finish({ hash, source }: OutboxEntry, outcome: TxOutcome): void {
  const [module = '', id = ''] = source.kind === 'settle' ? (source.subject?.split('/') ?? []) : []
  if (outcome.state === 'succeeded' && caughtFailure(outcome.tx, module, id) !== undefined)
    outcome = { ...outcome, executionFailed: true }
  // Drop the events unless the form will show them again: an execution's can take more
  // storage than all drafts.
  const kept =
    'tx' in outcome && !source.contentId ? { ...outcome, tx: { ...outcome.tx, events: [] } } : outcome
  changeEntry(hash, { outcome: kept, bytes: '' })
}

/** Resolves once any tab has stored the outcome. */
export function waitForOutcome(hash: string): Promise<TxOutcome> {
  return new Promise((resolve) => {
    const stop = subscribeToOutbox(() => {
      const entry = readEntry(hash)
      if (entry && !entry.outcome) return
      stop()
      // If the entry is gone, the user has cleared the site's data.
      resolve(entry?.outcome ?? { state: 'pending', hash })
    })
  })
}
