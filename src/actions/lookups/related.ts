import { fromUtf8 } from '@cosmjs/encoding'
import { moduleQuery } from '../../core/chain/moduleQuery'
import { nullOnQueryError } from '../../core/chain/nullOnQueryError'
import { bytesFields } from '../../core/chain/protobuf'
import type { Rpc } from '../../core/chain/rpc/createRpc'
import { queryContractSmart, queryContractVersion } from '../../core/chain/wasm'
import { isAddress } from '../../core/cosmos/address'
import { type Json, jsonAt, listAt } from '../../core/cosmos/json'
import { chainQuery } from '../../state/chainQuery'
import type { Search } from './useLookup'

/** A picker is a shortcut, so it takes one page of any list. */
export const PAGE = 50

export type Item = { key: string; value: string }

/** A contract's answer, or null. Any contract may have been asked, so nothing about its shape is assumed. */
export async function ask(rpc: Rpc, contract: string, query: Json): Promise<Json> {
  return contract ? nullOnQueryError(queryContractSmart<Json>(rpc, contract, query)) : null
}

export function textAt(value: Json | undefined, ...path: (string | number)[]): string {
  const text = jsonAt(value, ...path)
  return typeof text === 'string' ? text : ''
}

/** Asks about each distinct address, and joins what is found. */
export async function gather<T>(
  addresses: string[],
  find: (address: string) => Promise<T | T[] | null>,
): Promise<T[]> {
  const distinct = [...new Set(addresses)].filter((address) => isAddress(address))
  return (await Promise.all(distinct.map(find))).flatMap((found) => found ?? [])
}

export async function queryItems(rpc: Rpc, dao: string): Promise<Item[]> {
  const items = listAt(await ask(rpc, dao, { list_items: {} }))
  // v1 lists the keys alone.
  return items.map((item) => ({ key: textAt(item) || textAt(item, 0), value: textAt(item, 1) }))
}

export const itemsSelector = chainQuery('items', ({ rpc }, { sender }: Search) => queryItems(rpc, sender))

/** The items whose keys begin with `<name>:`, with that taken off. */
export function itemsUnder(items: Item[], name: string): Item[] {
  return items
    .filter(({ key }) => key.startsWith(`${name}:`))
    .map(({ key, value }) => ({ key: key.slice(name.length + 1), value }))
}

/** The sender's newest contracts with one of these names. Empty where the node does not list contracts by creator. */
export async function queryCreated(rpc: Rpc, creatorAddress: string, ...names: string[]): Promise<string[]> {
  if (!creatorAddress) return []
  const newestFirst = { 3: PAGE, 5: 1 }
  const answer = await nullOnQueryError(
    moduleQuery(rpc, '/cosmwasm.wasm.v1.Query/ContractsByCreator', { 1: creatorAddress, 2: newestFirst }),
  )
  const created = answer ? bytesFields(answer, 1).map((address) => fromUtf8(address, true)) : []
  return gather(created, async (address) => (names.includes(await nameOf(rpc, address)) ? address : null))
}

/** Searches run again on every block, and would ask each contract its name each time. */
const knownNames = new Map<string, string>()

async function nameOf(rpc: Rpc, address: string): Promise<string> {
  const key = `${rpc.chainId}/${address}`
  const name = knownNames.get(key) ?? (await queryContractVersion(rpc, address))?.contract ?? ''
  knownNames.set(key, name)
  return name
}
