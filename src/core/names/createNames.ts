import { isAddress } from '../cosmos/address'
import { MAX_NAME_LENGTH, type Name, type NameEntry, type NameSource } from './Name'
import { holdsAddress, lookOf, skeleton } from './skeleton'

type NameLists = {
  /** The names that Docket works out itself. If an address is listed twice, the first name counts. */
  known?: NameEntry[]
  book?: NameEntry[]
  daoBook?: NameEntry[]
  /** Words that only Docket may use for an address, whether or not it does so now. */
  reserved?: string[]
}

export type Names = {
  nameOf(address: string): Name | undefined
  /** Judges the label that a contract or a validator gave itself. */
  declared(address: string, label: string): Name | undefined
  /** Every address with a name that may be shown, for pickers. */
  entries: (NameEntry & { source: NameSource })[]
}

/**
 * A reserved word this long or longer is also refused as the start of a name. A shorter one, such as "You",
 * begins too many honest names.
 */
const SHORTEST_RESERVED_START = 7

/**
 * DAO DAO labels a group or a staking contract with its maker's address, and Polytone an account with its
 * owner's. Such a label is no name, and imitates nobody.
 */
const isOnlyAddress = (label: string) => isAddress(label.replace(/^polytone-proxy /, ''))

/**
 * Decides each address's name. A name is `posing` if it looks like another address's name from an equally or
 * more trusted source.
 */
export function createNames({ known = [], book = [], daoBook = [], reserved = [] }: NameLists): Names {
  const names = new Map<string, Name>()
  const owners = new Map<string, Set<string>>()
  const reservedLooks = reserved.map(skeleton)

  function poses(address: string, text: string): boolean {
    const look = skeleton(text)
    const isReserved = (word: string) =>
      word.length < SHORTEST_RESERVED_START ? look === word : look.startsWith(word)
    const others = [...(owners.get(lookOf(address, text)) ?? [])].filter((owner) => owner !== address)
    return others.length > 0 || holdsAddress(text) || reservedLooks.some(isReserved)
  }

  function add(entries: NameEntry[], source: NameSource) {
    const fresh = entries.filter(({ name }) => tidy(name) !== '')
    for (const { address, name } of fresh) {
      const look = lookOf(address, tidy(name))
      owners.set(look, (owners.get(look) ?? new Set<string>()).add(address))
    }
    for (const { address, name } of fresh) {
      if (names.has(address)) continue
      const text = tidy(name)
      names.set(address, { text, source: source !== 'docket' && poses(address, text) ? 'posing' : source })
    }
  }
  add(known, 'docket')
  add(book, 'book')
  add(daoBook, 'dao')

  return {
    nameOf: (address) => names.get(address),
    declared(address, label) {
      const text = tidy(label)
      if (text === '' || isOnlyAddress(label)) return undefined
      return { text, source: poses(address, text) ? 'posing' : 'self' }
    },
    entries: [...names].flatMap(([address, { text, source }]) =>
      source === 'posing' ? [] : { address, name: text, source },
    ),
  }
}

/** The name as plain text, for exports and terminals. Undefined where there is none to show. */
export function shownName(names: Names, address: string): string | undefined {
  const name = names.nameOf(address)
  return name?.source === 'posing' ? undefined : name?.text
}

function tidy(name: string): string {
  const characters = [...name.replace(/\s+/g, ' ').trim()]
  return characters.slice(0, MAX_NAME_LENGTH).join('') + (characters.length > MAX_NAME_LENGTH ? '…' : '')
}
