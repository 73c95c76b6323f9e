import { sha256 } from '@noble/hashes/sha2'
import { bytesToHex } from '@noble/hashes/utils'
import { stringifyJson } from '../../core/cosmos/json'
import { type Entry, isOnItsWay, isSameForm, type Source } from './Entry'

/** Who is about to send, where, and from which form. */
export type Sender = { chainId: string; address?: string; source: Source }

export function digestOf(value: unknown): string {
  return bytesToHex(sha256(stringifyJson(value)))
}

/** A transaction on its way holds back the form that made it, and its account, whose next sequence it has taken. */
export function findHold(outbox: Entry[], { chainId, address, source }: Sender): Entry | undefined {
  return outbox.find(
    (entry) =>
      entry.chainId === chainId &&
      isOnItsWay(entry) &&
      (entry.address === address || isSameForm(entry.source, source)),
  )
}

/** Finished transactions of these very messages that ran, or may have. */
export function findRepeats(outbox: Entry[], { chainId, address, source }: Sender, digest: string): Entry[] {
  return outbox.filter(
    (entry) =>
      entry.chainId === chainId &&
      entry.digest === digest &&
      // Two members cast the same vote, but one proposal is the same whoever makes it.
      (entry.address === address || source.kind === 'propose') &&
      ['succeeded', 'untraceable', 'pending'].includes(entry.outcome?.state ?? ''),
  )
}

/** The transaction, on its way or successful, that was made from this very filling of a form. */
export function findSent(outbox: Entry[], chainId: string, source: Source): Entry | undefined {
  return outbox.findLast(
    (entry) =>
      entry.chainId === chainId &&
      isSameForm(entry.source, source) &&
      entry.source.filling === source.filling &&
      (isOnItsWay(entry) || entry.outcome?.state === 'succeeded'),
  )
}
