import { isJsonObject, type Json } from '../../cosmos/json'
import type { StateChange, Stored } from '../../fork/Rehearsal'
import {
  addressesInJson,
  addressesInKey,
  addressesInValue,
  rawAddress,
  splitKey,
  type StoredAddress,
  storedJson,
} from '../../ours/storedAddresses'
import { fromBase64, fromHex, toByteString, toBytes, toHex } from '../../vm/sdk/bytes'
import { type Quantity, toQuantity, whole } from './quantities'

/** One innermost value of an entry. */
export type Leaf = {
  /**
   * Identifies the value before and after. A list's item is identified by its value or
   * addresses, since indexes shift.
   */
  id: string
  /** The fields that lead to it, which all items of a list share. */
  fields: string[]
  text: string
  quantity?: Quantity
  addresses: string[]
  /** The addresses that the value belongs to: those in the entry's key, and those beside it in its record. */
  holders: string[]
  isListed: boolean
}

/** One key of a contract's storage that an action changes. */
export type ChangedEntry = {
  contract: string
  /** Absent for the chain's own record of the contract. */
  key?: string
  /** The key in readable parts, for sentences. */
  label: string[]
  /** The map that it is in. */
  map: string
  /** False for a single item, which is where a contract keeps its settings. */
  isKeyed: boolean
  keyAddresses: string[]
  /**
   * The entry's values before and after the action, and before (`first`) and after (`last`) the whole list.
   * Empty if the key is absent.
   */
  before: Leaf[]
  after: Leaf[]
  first: Leaf[]
  last: Leaf[]
}

/** `known` addresses are found in any run of bytes. */
export type KnownAddresses = { prefix: string; known: Set<string> }

/**
 * Filters the addresses that were found. Any 32 bytes could be a hash, so those count only if
 * the address is known.
 */
function believed(found: StoredAddress[], { known }: KnownAddresses): string[] {
  return found
    .filter(({ address, form }) => form === 'text' || known.has(address) || rawAddress(address).length === 20)
    .map(({ address }) => address)
}

export function addressesInEntry(key: string, value: Uint8Array, search: KnownAddresses): string[] {
  return believed([...addressesInKey(key, search), ...addressesInValue(value, search)], search)
}

export function isKeyed(key: string, search: KnownAddresses): boolean {
  return splitKey(key).slice(1).some(Boolean) || believed(addressesInKey(key, search), search).length > 0
}

/** `net` is what the whole list does to the same key. */
export function toEntry(
  change: StateChange,
  net: Pick<StateChange, 'before' | 'after'>,
  search: KnownAddresses,
): ChangedEntry {
  const key = toByteString(fromHex(change.key ?? ''))
  const keyAddresses = believed(addressesInKey(key, search), search)
  const leaves = (stored?: Stored) => (stored ? leavesOf(stored, keyAddresses, search) : [])
  const [before, after] = [leaves(change.before), leaves(change.after)]
  const isSplit = splitKey(key).length > 1
  return {
    contract: change.contract,
    key: change.key,
    label: [change.name, ...change.parts].filter(Boolean),
    map: isSplit ? change.name : keyAddresses.reduce((name, one) => name.replace(one, ''), change.name),
    isKeyed: isKeyed(key, search),
    keyAddresses,
    before,
    after,
    first: net.before === change.before ? before : leaves(net.before),
    last: net.after === change.after ? after : leaves(net.after),
  }
}

function leavesOf(stored: Stored, owners: string[], search: KnownAddresses): Leaf[] {
  const bytes = 'text' in stored ? toBytes(stored.text) : fromBase64(stored.base64)
  const json = storedJson(bytes)
  if (json === undefined) return binaryLeaves(bytes, owners, search)

  const leaves: Leaf[] = []
  const addressesIn = (value: Json) => believed(addressesInJson(value, search), search)
  const isScalar = (value: Json) =>
    Array.isArray(value)
      ? typeof value[0] === 'number' && addressesIn(value).length > 0
      : !isJsonObject(value)
  const direct = (value: Json) =>
    isScalar(value)
      ? []
      : Object.values(value as object).flatMap((one: Json) => (isScalar(one) ? addressesIn(one) : []))

  const visit = (value: Json, id: string, fields: string[], holders: string[], isListed: boolean): void => {
    if (value === null) return
    if (isScalar(value)) {
      const [text, addresses] = [String(value), addressesIn(value)]
      const all = [...holders, ...addresses]
      leaves.push({ id, fields, text, quantity: toQuantity(text), addresses, holders: all, isListed })
    } else if (Array.isArray(value)) {
      const seen = new Map<string, number>()
      for (const item of value) {
        const name = isScalar(item) ? (addressesIn(item)[0] ?? '') : direct(item).join()
        seen.set(name, (seen.get(name) ?? 0) + 1)
        const own = Array.isArray(item) ? [...holders, ...direct(item)] : holders
        visit(item, `${id}/${name}#${seen.get(name)}`, fields, own, true)
      }
    } else {
      const inner = Object.entries(value as Record<string, Json>)
      // A variant with no fields, such as `{"never":{}}`, gets its name as its value.
      if (inner.length === 0)
        leaves.push({ id, fields, text: fields.at(-1) ?? '', addresses: [], holders, isListed })
      const beside = [...holders, ...direct(value)]
      for (const [name, field] of inner) {
        const named = addressesIn(name)
        if (named.length === 0) visit(field, `${id}/${name}`, [...fields, name], beside, isListed)
        else {
          visit(name, `${id}/${name}#`, fields, holders, true)
          visit(field, `${id}/${name}`, fields, [...holders, ...named], true)
        }
      }
    }
  }
  visit(json, '', [], owners, false)
  return leaves
}

const INTEGER_BYTES = [1, 2, 4, 8, 16, 32]

/**
 * Bytes with no known layout: the addresses in them, and what is left as one number where it
 * has the size of one.
 */
function binaryLeaves(bytes: Uint8Array, owners: string[], search: KnownAddresses): Leaf[] {
  const addresses = believed(addressesInValue(bytes, search), search)
  const holders = [...owners, ...addresses]
  const rest = addresses.reduce(
    (text, one) => text.replace(one, '').replace(rawAddress(one), ''),
    toByteString(bytes),
  )
  const digits = [...rest].map((char) => char.charCodeAt(0))
  // The byte order is unknown. A real number is padded with zeros, so the smaller reading is the right one.
  const [big = 0n, little = 0n] = [digits, digits.toReversed()].map((order) =>
    order.slice(0, 32).reduce((total, digit) => total * 256n + BigInt(digit), 0n),
  )
  const number = INTEGER_BYTES.includes(digits.length) ? (big < little ? big : little) : undefined
  const text = number?.toString() ?? (/^[ -~]*$/.test(rest) ? rest : `0x${toHex(Uint8Array.from(digits))}`)
  const leaf = { fields: [], holders, isListed: false }
  return [
    ...addresses.map((address, index) => ({ ...leaf, id: `#${index}`, text: address, addresses: [address] })),
    ...(rest === ''
      ? []
      : [
          {
            ...leaf,
            id: '',
            text,
            addresses: [],
            quantity: number === undefined ? toQuantity(text) : whole(number),
          },
        ]),
  ]
}

export const fieldOf = ({ label }: ChangedEntry, leaf?: Leaf) =>
  [...label, ...(leaf?.fields ?? [])].join(' › ')

/** The addresses that an entry names in one of its states. */
export function namedIn(entry: ChangedEntry, leaves: Leaf[]): string[] {
  return leaves.length === 0 ? [] : [...entry.keyAddresses, ...leaves.flatMap(({ addresses }) => addresses)]
}
