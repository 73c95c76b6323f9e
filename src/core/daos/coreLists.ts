import { nullWhen } from '../chain/errors'
import type { Rpc } from '../chain/rpc/createRpc'
import { queryContractSmart } from '../chain/wasm'
import { isAddress } from '../cosmos/address'
import { type Json, jsonAt, listAt } from '../cosmos/json'

export type Item = { key: string; value: string }

/** Null where the contract has no such query, as a multisig or an older core has not. Other failures stay failures. */
export function askIfKnown(rpc: Rpc, contract: string, query: Json): Promise<Json> {
  return nullWhen(['unknownVariant', 'noSuchContract'], queryContractSmart<Json>(rpc, contract, query))
}

export function textOf(value: Json | undefined, ...path: (string | number)[]): string {
  const text = jsonAt(value, ...path)
  return typeof text === 'string' ? text : ''
}

/** What a DAO stores by vote. v1 lists the keys alone, so its values are empty. */
export async function queryItems(rpc: Rpc, dao: string): Promise<Item[]> {
  const items = listAt(await askIfKnown(rpc, dao, { list_items: {} }))
  return items.map((item) => ({ key: textOf(item) || textOf(item, 0), value: textOf(item, 1) }))
}

export async function queryItem(rpc: Rpc, dao: string, key: string): Promise<string> {
  return textOf(await askIfKnown(rpc, dao, { get_item: { key } }), 'item')
}

/** The items whose keys begin with `<name>:`, with that taken off. */
export function itemsUnder(items: Item[], name: string): Item[] {
  return items
    .filter(({ key }) => key.startsWith(`${name}:`))
    .map(({ key, value }) => ({ key: key.slice(name.length + 1), value }))
}

export async function querySubDaos(rpc: Rpc, dao: string): Promise<string[]> {
  const listed = listAt(await askIfKnown(rpc, dao, { list_sub_daos: {} }))
  return listed.map((subDao) => textOf(subDao, 'addr')).filter((address) => isAddress(address))
}

/** What a core says of itself. Null for any other contract, and for an account. */
export async function queryProfile(rpc: Rpc, dao: string) {
  const state = await askIfKnown(rpc, dao, { dump_state: {} })
  const name = textOf(state, 'config', 'name')
  return name === ''
    ? null
    : { name, image: textOf(state, 'config', 'image_url'), admin: textOf(state, 'admin') }
}
