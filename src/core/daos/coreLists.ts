import type { Rpc } from '../chain/rpc/createRpc'
import { askContract } from '../chain/wasm'
import { isAddress } from '../cosmos/address'
import { type Json, jsonAt, listAt } from '../cosmos/json'

export type Item = { key: string; value: string }

/** Where DAO DAO's own interface keeps a DAO's vesting factories. */
export const VESTING_ITEM = 'widget:vesting'

export function textOf(value: Json | undefined, ...path: (string | number)[]): string {
  const text = jsonAt(value, ...path)
  return typeof text === 'string' ? text : ''
}

/** What a DAO stores by vote. v1 lists the keys alone, so its values are empty. */
export async function queryItems(rpc: Rpc, dao: string): Promise<Item[]> {
  const items = dao ? listAt(await askContract(rpc, dao, { list_items: {} })) : []
  return items.map((item) => ({ key: textOf(item) || textOf(item, 0), value: textOf(item, 1) }))
}

export async function queryItem(rpc: Rpc, dao: string, key: string): Promise<string> {
  return textOf(await askContract(rpc, dao, { get_item: { key } }), 'item')
}

/** The items whose keys begin with `<name>:`, with that taken off. */
export function itemsUnder(items: Item[], name: string): Item[] {
  return items
    .filter(({ key }) => key.startsWith(`${name}:`))
    .map(({ key, value }) => ({ key: key.slice(name.length + 1), value }))
}

export async function queryListedCw20s(rpc: Rpc, dao: string): Promise<string[]> {
  const [listed, items] = await Promise.all([
    askContract<string[]>(rpc, dao, { cw20_token_list: {} }),
    askContract<[string, string][]>(rpc, dao, { list_items: {} }),
  ])
  // DAO DAO's own interface tracks tokens as items named `cw20:<address>`.
  const tracked = (items ?? []).flatMap(([key]) => /^cw20:(.+)$/.exec(key)?.[1] ?? [])
  return [...(listed ?? []), ...tracked].filter((token) => isAddress(token))
}

export async function querySubDaos(rpc: Rpc, dao: string): Promise<string[]> {
  const listed = listAt(await askContract(rpc, dao, { list_sub_daos: {} }))
  return listed.map((subDao) => textOf(subDao, 'addr')).filter((address) => isAddress(address))
}

/** What a core says of itself. Null for any other contract, and for an account. */
export async function queryProfile(rpc: Rpc, dao: string) {
  const state = await askContract(rpc, dao, { dump_state: {} })
  const name = textOf(state, 'config', 'name')
  return name === ''
    ? null
    : { name, image: textOf(state, 'config', 'image_url'), admin: textOf(state, 'admin') }
}
