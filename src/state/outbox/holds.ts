import { sha256 } from '@noble/hashes/sha2'
import { bytesToHex } from '@noble/hashes/utils'
import { stringifyJson } from '../../core/cosmos/json'
import { type OutboxEntry, isOnItsWay, isSameForm, type SourceForm } from './OutboxEntry'

/** Who is about to send, where, and from which form. */
type OutboxSender = { chainId: string; address?: string; source: SourceForm }

export function digestOf(value: unknown): string {
  return bytesToHex(sha256(stringifyJson(value)))
}

/**
 * The pending transaction that blocks this sender: one from the same form, or from the same account, whose
 * next sequence number it has taken.
 */
export function findHold(
  outbox: OutboxEntry[],
  { chainId, address, source }: OutboxSender,
): OutboxEntry | undefined {
  return outbox.find(
    (entry) =>
      entry.chainId === chainId &&
      isOnItsWay(entry) &&
      (entry.address === address || isSameForm(entry.source, source)),
  )
}

/** Finished transactions of these very messages that ran, or may have. */
export function findRepeats(
  outbox: OutboxEntry[],
  { chainId, address, source }: OutboxSender,
  digest: string,
): OutboxEntry[] {
  return outbox.filter(
    (entry) =>
      entry.chainId === chainId &&
      entry.digest === digest &&
      // The same vote from another member is not a repeat, but the same proposal is.
      (entry.address === address || source.kind === 'propose') &&
      ['succeeded', 'untraceable', 'pending'].includes(entry.outcome?.state ?? ''),
  )
}

/** The transaction, on its way or successful, that was made from exactly this content of a form. */
export function findSent(
  outbox: OutboxEntry[],
  chainId: string,
  source: SourceForm,
): OutboxEntry | undefined {
  return outbox.findLast(
    (entry) =>
      entry.chainId === chainId &&
      isSameForm(entry.source, source) &&
      entry.source.contentId === source.contentId &&
      (isOnItsWay(entry) || entry.outcome?.state === 'succeeded'),
  )
}
