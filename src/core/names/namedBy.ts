import type { CosmosMsg } from '../cosmos/cosmosMsg'
import { unwrappedText } from '../cosmos/unwrappedText'
import { NAME_ITEM } from './daoNames'

const NAME_KEY = new RegExp(`${NAME_ITEM}:([a-z0-9]+)`, 'g')

/**
 * The addresses that these messages name in a DAO's address book, at any depth. After execution those names
 * are the proposer's own, so the proposal's page must not show them as the DAO's.
 */
export function namedBy(msgs: readonly CosmosMsg[]): string[] {
  return [...new Set([...unwrappedText(msgs).matchAll(NAME_KEY)].map(([, address = '']) => address))]
}
