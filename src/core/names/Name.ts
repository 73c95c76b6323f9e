/**
 * Where a name comes from, most trusted first: Docket itself, the reader's address book, the DAO's vote, or
 * the address's own claim. `posing` is a name that imitates another, and is never shown.
 */
export type NameSource = 'docket' | 'book' | 'dao' | 'self' | 'posing'

export type Name = { text: string; source: NameSource }

export type NameEntry = { address: string; name: string }

export const MAX_NAME_LENGTH = 60

/** Gives the words for a key of the locale files. */
export type Translate = (key: string, values?: Record<string, string>) => string
