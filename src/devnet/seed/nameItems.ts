import { NAME_ITEM } from '../../core/names/daoNames'

/** A DAO's address book, as the items that it is created with. */
export function nameItems(addresses: Record<string, string>) {
  return Object.entries(addresses).map(([value, address]) => ({ key: `${NAME_ITEM}:${address}`, value }))
}
