import { isQueryError } from '../chain/errors'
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

const LONG_LIST = { page: 100, pages: 100 }

type ListName = 'list_items' | 'list_sub_daos' | 'cw20_token_list' | 'cw721_token_list'

/**
 * Reads one of a core contract's lists. Anyone can make a token list too long for one query's gas, and the
 * list is then read in pages.
 */
export async function queryCoreList(rpc: Rpc, dao: string, name: ListName): Promise<Json[]> {
  if (!dao) return []
  let isLong = false
  const onDoubt = (error: Error) => (isQueryError(error, 'outOfGas') ? (isLong = true) : rpc.onDoubt?.(error))
  const whole = listAt(await askContract({ ...rpc, onDoubt }, dao, { [name]: {} }))
  if (!isLong) return whole

  const entries = new Map<string, Json>()
  for (let pages = 0; pages < LONG_LIST.pages; pages++) {
    const query = { start_after: [...entries.keys()].at(-1), limit: LONG_LIST.page }
    const page = listAt(await askContract(rpc, dao, { [name]: query }))
    const known = entries.size
    for (const entry of page) entries.set(textOf(entry) || textOf(entry, 0) || textOf(entry, 'addr'), entry)
    if (page.length < LONG_LIST.page) return [...entries.values()]
    // Stop if a page adds nothing: v1 ignores our cursor, which it names differently, and repeats its first
    // page.
    if (entries.size === known) break
  }
  rpc.onDoubt?.(new Error(`Only the first ${entries.size} entries of ${name} were read from ${dao}`))
  return [...entries.values()]
}

/** What a DAO stores by vote. v1 lists the keys alone, so its values are empty. */
export async function queryItems(rpc: Rpc, dao: string): Promise<Item[]> {
  const items = await queryCoreList(rpc, dao, 'list_items')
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

/**
 * The tokens that a DAO tracks: those in its core's list, and those in items such as `cw20:<address>`, which
 * DAO DAO's interface writes.
 */
export async function queryTracked(
  rpc: Rpc,
  dao: string,
  standard: 'cw20' | 'cw721',
): Promise<{ address: string; isItem: boolean }[]> {
  const [listed, items] = await Promise.all([
    queryCoreList(rpc, dao, `${standard}_token_list`),
    queryItems(rpc, dao),
  ])
  return [
    ...listed.map((address) => ({ address: textOf(address), isItem: false })),
    ...itemsUnder(items, standard).map(({ key }) => ({ address: key, isItem: true })),
  ]
}

export async function queryListedCw20s(rpc: Rpc, dao: string): Promise<string[]> {
  return (await queryTracked(rpc, dao, 'cw20'))
    .map(({ address }) => address)
    .filter((token) => isAddress(token))
}

export async function querySubDaos(rpc: Rpc, dao: string): Promise<string[]> {
  const listed = await queryCoreList(rpc, dao, 'list_sub_daos')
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
