import { attempt, listKeys, readShared, readText, removeText, storageStore, writeText } from '../storage'
import { type OutboxEntry, entrySchema } from './OutboxEntry'
import { useStore } from '../useStore'

// Each transaction has a key of its own, so that two tabs cannot overwrite each other's.
const PREFIX = 'docket/v1/tx/'
/**
 * How long, and how many, finished transactions are remembered, so that a form left open
 * cannot repeat one unasked.
 */
const REMEMBERED = { ms: 7 * 86_400_000, count: 30 }

const outbox = storageStore(PREFIX, readOutbox)

export function readEntry(hash: string): OutboxEntry | undefined {
  const stored = entrySchema.safeParse(attempt((): unknown => JSON.parse(readText(PREFIX + hash) ?? ''))).data
  if (!stored) return undefined
  const { filling: contentId, ...source } = stored.source
  return { ...stored, source: { ...source, contentId } }
}

/** Every transaction that this browser has signed lately, oldest first, as storage has them now. */
export function readOutbox(): OutboxEntry[] {
  return listKeys(PREFIX)
    .flatMap((key) => readEntry(key.slice(PREFIX.length)) ?? [])
    .sort((a, b) => a.signedAt - b.signedAt)
}

/** False where storage is full or blocked, so that only this tab knows of the transaction. */
export function isShared({ hash }: OutboxEntry): boolean {
  return readShared(PREFIX + hash) !== undefined
}

export function addEntry(entry: OutboxEntry): void {
  const finished = readOutbox().filter(({ outcome, isSeen }) => outcome && isSeen)
  finished.forEach(({ hash, signedAt }, index) => {
    const isOld = Date.now() - signedAt > REMEMBERED.ms || index < finished.length - REMEMBERED.count
    if (isOld) removeText(PREFIX + hash)
  })
  write(entry)
}

export function changeEntry(hash: string, change: Partial<OutboxEntry>): void {
  const entry = readEntry(hash)
  if (entry) write({ ...entry, ...change })
}

export const subscribeToOutbox = outbox.subscribe

export const useOutbox = () => useStore(outbox)

function write(entry: OutboxEntry): void {
  const { contentId: filling, ...source } = entry.source
  const stored = { ...entry, source: { ...source, filling } }
  writeText(PREFIX + entry.hash, JSON.stringify(stored), { isExpendable: entry.outcome !== undefined })
  outbox.reset()
}
