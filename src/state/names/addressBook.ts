import * as z from 'zod/mini'
import { type RefusedEntry, type Rename, withEntries } from '../../core/names/addressBook'
import type { NameEntry } from '../../core/names/Name'
import { storedList } from '../storage'
import { useStore } from '../useStore'

const stored = storedList<NameEntry>('addressBook', z.object({ address: z.string(), name: z.string() }))

export const useAddressBook = () => useStore(stored)
export const readAddressBook = stored.read

/**
 * Adds or renames addresses in the reader's own book. `isSaved` is false where browser
 * storage is full or blocked.
 */
export function addToAddressBook(entries: NameEntry[]): {
  isSaved: boolean
  refused: RefusedEntry[]
  renamed: Rename[]
} {
  const { book, refused, renamed } = withEntries(stored.read(), entries)
  return { isSaved: stored.write(book), refused, renamed }
}

export function removeFromAddressBook(address: string): boolean {
  return stored.write(stored.read().filter((entry) => entry.address !== address))
}
