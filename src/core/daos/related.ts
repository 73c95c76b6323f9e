import { fromUtf8 } from '@cosmjs/encoding'
import { nullIfAbsent } from '../chain/errors'
import { moduleQuery } from '../chain/moduleQuery'
import { bytesFields } from '../chain/protobuf'
import type { Rpc } from '../chain/rpc/createRpc'
import { askContract, queryContractVersion } from '../chain/wasm'
import { isAddress } from '../cosmos/address'
import type { Json } from '../cosmos/json'
import { type ContractKind, isKind } from './contractKinds'
import { type Item, itemsUnder, textOf, VESTING_ITEM } from './coreLists'

/** The most that the helper contracts give of a list at once. A picker takes one such page. */
export const PAGE = 50

/** A contract's answer, or null. Any contract may have been asked, so nothing about its shape is assumed. */
export async function ask(rpc: Rpc, contract: string, query: Json): Promise<Json> {
  return contract ? askContract(rpc, contract, query) : null
}

/** Asks about each distinct address, and joins what is found. */
export async function gather<T>(
  addresses: string[],
  find: (address: string) => Promise<T | T[] | null>,
): Promise<T[]> {
  const distinct = [...new Set(addresses)].filter((address) => isAddress(address))
  return (await Promise.all(distinct.map(find))).flatMap((found) => found ?? [])
}

/** The sender's newest contracts of this kind. Empty where the node does not list contracts by creator. */
export async function queryCreated(rpc: Rpc, creatorAddress: string, kind: ContractKind): Promise<string[]> {
  if (!creatorAddress) return []
  const newestFirst = { 3: PAGE, 5: 1 }
  const answer = await nullIfAbsent(
    moduleQuery(rpc, '/cosmwasm.wasm.v1.Query/ContractsByCreator', { 1: creatorAddress, 2: newestFirst }),
  )
  const created = answer ? bytesFields(answer, 1).map((address) => fromUtf8(address, true)) : []
  return gather(created, async (address) =>
    isKind((await queryContractVersion(rpc, address))?.contract ?? '', kind) ? address : null,
  )
}

export async function queryVestFactories(rpc: Rpc, sender: string): Promise<string[]> {
  const [item, created] = await Promise.all([
    ask(rpc, sender, { get_item: { key: VESTING_ITEM } }),
    queryCreated(rpc, sender, 'vestFactory'),
  ])
  // The stored item has had several layouts, and may name old factories and those of other chains. So take
  // every string in it, and keep the addresses that answer as a factory.
  const named = textOf(item, 'item').split('"')
  return gather([...named, ...created], async (factory) =>
    (await ask(rpc, factory, { code_id: {} })) === null ? null : factory,
  )
}

/**
 * The reward distributors that the sender created, or lists in `rewards:` items as DAO DAO's interface does.
 */
export async function queryDistributors(rpc: Rpc, sender: string, items: Item[]): Promise<string[]> {
  const kept = itemsUnder(items, 'rewards').map(({ value }) => value)
  return [...kept, ...(await queryCreated(rpc, sender, 'distributor'))]
}
