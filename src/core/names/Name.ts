/**
 * Who stands behind a name, from the most trusted down: Docket worked it out, the reader's own book has it, the DAO
 * voted for it, or the address chose it for itself. `posing` is one that passes for another's, and is not to be shown.
 */
export type NameSource = 'docket' | 'book' | 'dao' | 'self' | 'posing'

export type Name = { text: string; source: NameSource }

export type NameEntry = { address: string; name: string }

export const MAX_NAME_LENGTH = 60

/** Gives the words for a key of the locale files. */
export type Translate = (key: string, values?: Record<string, string>) => string
