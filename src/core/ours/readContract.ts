import type { ContractInfo } from '../chain/wasm'
import { isJsonObject, type Json, jsonAt } from '../cosmos/json'
import { textAt } from '../cosmos/readJson'
import { isCoreOrFork } from '../daos/contractKinds'
import type { Controlled } from './Ours'
import { type StorageEntry, isItem, itemOf, mapOf, type ContractStorage } from './storage'
import { addressesInKey, addressesInValue, type StoredAddress } from './storedAddresses'

/** An address that a contract keeps for itself, and not for one of its users. `path` has no list indexes. */
export type AddressSetting = Pick<StoredAddress, 'address' | 'form'> & { path: string[]; isInMap: boolean }

/** What was read of a contract, whether or not it is ours. */
export type ReadContract = ContractInfo & {
  address: string
  kind: Exclude<Controlled['kind'], 'dao' | 'module'>
  name: string
  version: string
  storage: ContractStorage
  settings: AddressSetting[]
}

/** A longer map is taken for a list of users, and not of roles. */
const MAX_ROLES_IN_MAP = 20

export function readContract(info: ContractInfo, storage: ContractStorage, prefix: string): ReadContract {
  const stated = itemOf(storage, 'contract_info')
  const name = (textAt(stated, 'contract') ?? textAt(stated, 'name') ?? '').replace(/^crates\.io:/, '')
  const kind = kindOf(storage, name)
  const inItems = storage.entries.filter(isItem).flatMap((entry) =>
    addressesInValue(entry.value, { prefix })
      .filter(({ isWhole }) => isWhole)
      .map(({ address, form, path }) => ({
        address,
        form,
        path: [entry.name, ...path.filter((field) => !/^\d+$/.test(field))],
        isInMap: false,
      })),
  )
  const inMaps = kind === 'subDao' ? [] : rolesInMaps(storage, prefix)
  const version = textAt(stated, 'version') ?? ''
  return {
    ...info,
    address: storage.address,
    kind,
    name,
    version,
    storage,
    settings: [...inItems, ...inMaps],
  }
}

/**
 * Tells a contract's kind by its storage keys, which the standards fix, since it may give itself any name.
 */
function kindOf(storage: ContractStorage, name: string): ReadContract['kind'] {
  if (isCoreOrFork(name) && itemOf(storage, 'voting_module')) return 'subDao'
  if (Array.isArray(jsonAt(itemOf(storage, 'admin_list'), 'admins'))) return 'account'
  if (textAt(itemOf(storage, 'token_info'), 'total_supply')) return 'token'
  return itemOf(storage, 'nft_info', 'collection_info', 'cw721_collection_info') ? 'collection' : 'contract'
}

/** A short set of addresses, such as a list of operators. */
function rolesInMaps(storage: ContractStorage, prefix: string): AddressSetting[] {
  const names = new Set(storage.entries.filter((entry) => !isItem(entry)).map(({ name }) => name))
  return [...names].flatMap((name) => {
    const entries = mapOf(storage, name)
    if (storage.cut.includes(name) || entries.length > MAX_ROLES_IN_MAP) return []
    return entries.flatMap((entry) => {
      const [found, ...others] = addressesInKey(entry.key, { prefix })
      if (!found?.isWhole || others.length > 0 || !isMembership(entry, found)) return []
      const words = entry.parts.filter((_, index) => String(index + 1) !== found.path[0])
      return { address: found.address, form: found.form, path: [name, ...words], isInMap: true }
    })
  })
}

function isMembership({ json, parts }: StorageEntry, { path }: StoredAddress): boolean {
  const hasOnlyWords = parts.every(
    (part, index) => String(index + 1) === path[0] || /^[a-z_ -]+$/i.test(part),
  )
  return hasOnlyWords && parts.length <= 2 && isMark(json)
}

/** Whether a map's value carries no data, so that the map is really a set. */
function isMark(json: Json): boolean {
  return json === true || json === null || (isJsonObject(json) && Object.keys(json).length === 0)
}
