import type { CosmosMsg } from '../cosmos/cosmosMsg'
import { unwrappedText } from '../cosmos/unwrappedText'
import { NAME_ITEM } from './daoNames'

const NAME_KEY = new RegExp(`${NAME_ITEM}:([a-z0-9]+)`, 'g')

/**
 * The addresses whose entries in a DAO's book these messages mention, in any wrapping. Once they have run, the book
 * has the proposer's word for those addresses, which the proposal's own page must not repeat as the DAO's.
 */
export function namedBy(msgs: readonly CosmosMsg[]): string[] {
  return [...new Set([...unwrappedText(msgs).matchAll(NAME_KEY)].map(([, address = '']) => address))]
}
