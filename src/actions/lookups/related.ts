import { fromUtf8 } from '@cosmjs/encoding'
import { moduleQuery } from '../../core/chain/moduleQuery'
import { bytesFields } from '../../core/chain/protobuf'
import type { Rpc } from '../../core/chain/rpc/createRpc'
import { askContract, queryContractVersion } from '../../core/chain/wasm'
import { isAddress } from '../../core/cosmos/address'
import type { Json } from '../../core/cosmos/json'
import { chainQuery } from '../../state/chainQuery'
import type { Search } from './useLookup'
import { nullIfAbsent } from '../../core/chain/errors'
import { type ContractKind, isKind } from '../../core/daos/contractKinds'
import { queryItems } from '../../core/daos/coreLists'

/** A picker is a shortcut, so it takes one page of any list. */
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

export const itemsSelector = chainQuery('items', ({ rpc }, { sender }: Search) => queryItems(rpc, sender))

/** The sender's newest contracts of this kind. Empty where the node does not list contracts by creator. */
export async function queryCreated(rpc: Rpc, creatorAddress: string, kind: ContractKind): Promise<string[]> {
  if (!creatorAddress) return []
  const newestFirst = { 3: PAGE, 5: 1 }
  const answer = await nullIfAbsent(
    moduleQuery(rpc, '/cosmwasm.wasm.v1.Query/ContractsByCreator', { 1: creatorAddress, 2: newestFirst }),
  )
  const created = answer ? bytesFields(answer, 1).map((address) => fromUtf8(address, true)) : []
  return gather(created, async (address) => (isKind(await nameOf(rpc, address), kind) ? address : null))
}

/** Searches run again on every block, and would ask each contract its name each time. */
const knownNames = new Map<string, string>()

async function nameOf(rpc: Rpc, address: string): Promise<string> {
  const key = `${rpc.chainId}/${address}`
  const name = knownNames.get(key) ?? (await queryContractVersion(rpc, address))?.contract ?? ''
  knownNames.set(key, name)
  return name
}
