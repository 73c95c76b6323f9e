const KEYS = [
  'spend',
  'mint',
  'execute',
  'instantiate',
  'migrate',
  'updateAdmin',
  'custom',
  'manageMembers',
  'manageStorageItems',
  'manageCw20',
  'manageCw721',
  'transferNft',
  'burnNft',
  'manageStaking',
] as const

export type ActionKey = (typeof KEYS)[number]

/** One of DAO DAO's actions that Docket reads, however a spreadsheet has capitalised it. */
export function knownActionKey(text: string): ActionKey | undefined {
  return KEYS.find((key) => key.toLowerCase() === text.trim().toLowerCase())
}
