import { addressFault, normalizeAddress } from '../cosmos/address'
import { splitInvisible } from '../cosmos/invisible'
import { MAX_NAME_LENGTH, type NameEntry } from './Name'
import { holdsAddress, lookOf, skeleton } from './skeleton'

/**
 * `address`: the address is invalid. `taken`: another address of the same chain has a name
 * that looks like this one.
 */
type EntryFault = 'address' | 'empty' | 'long' | 'invisible' | 'holdsAddress' | 'taken' | 'repeat'

export type RefusedEntry = NameEntry & { index: number; fault: EntryFault }

export type Rename = NameEntry & { former: string }

/**
 * The book with `entries` added or renamed, and the entries that were refused. If two have the same address,
 * the first is used.
 */
export function withEntries(book: NameEntry[], entries: NameEntry[]) {
  const names = new Map(book.map(({ address, name }) => [address, name]))
  const owners = new Map(book.map(({ address, name }) => [lookOf(address, name), address]))
  const refused: RefusedEntry[] = []
  const renamed: Rename[] = []
  const given = new Set<string>()

  for (const [index, entry] of entries.entries()) {
    const [address, name] = [normalizeAddress(entry.address), entry.name.replace(/\s+/g, ' ').trim()]
    const isTaken = (owners.get(lookOf(address, name)) ?? address) !== address
    const fault =
      faultOf({ address, name }) ?? (given.has(address) ? 'repeat' : isTaken ? 'taken' : undefined)
    if (fault) {
      refused.push({ ...entry, index, fault })
      continue
    }
    const former = names.get(address)
    if (former !== undefined && former !== name) renamed.push({ address, name, former })
    given.add(address)
    owners.delete(lookOf(address, former ?? ''))
    owners.set(lookOf(address, name), address)
    names.set(address, name)
  }
  return { book: [...names].map(([address, name]) => ({ address, name })), refused, renamed }
}

function faultOf({ address, name }: NameEntry): EntryFault | undefined {
  if (addressFault(address)) return 'address'
  if (skeleton(name) === '') return 'empty'
  if ([...name].length > MAX_NAME_LENGTH) return 'long'
  if (splitInvisible(name).some((part) => part.invisible)) return 'invisible'
  return holdsAddress(name) ? 'holdsAddress' : undefined
}
