import {
  bigEndian64,
  concatBytes,
  toBytes,
  toHex,
  toJsonBytes,
  toText,
  viewOf,
} from '../../../core/vm/sdk/bytes'
import { string } from '../../../core/vm/serde/scalars'
import { readJson, type SerdeShape, struct } from '../../../core/vm/serde/shapes'
import type { Order } from '../../../core/vm/bytecode/ContractCode'
import { type Call, fail } from './call'

// The layout is that of cw-storage-plus, so raw queries and migrations find what the real contracts store.

/** One value. `typeName` is its Rust type, which the error for a missing value names. */
export function item<T>(name: string | Uint8Array, shape: SerdeShape<T>, typeName = 'value') {
  const key = toBytes(name)
  const find = ({ storage }: Call) => {
    const bytes = storage.get(key)
    return bytes && readJson(shape, bytes)
  }
  return {
    find,
    load(call: Call): T {
      const value = find(call)
      if (value !== undefined) return value
      const hexBytes = toHex(key).toUpperCase().match(/../g) ?? []
      return fail(`type: ${typeName}; key: [${hexBytes.join(', ')}] not found`)
    },
    save: ({ storage }: Call, value: T) => storage.set(key, toJsonBytes(value)),
    remove: ({ storage }: Call) => storage.remove(key),
  }
}

interface KeyType<K> {
  encode(key: K): Uint8Array
  decode(bytes: Uint8Array): K
}

export const textKey: KeyType<string> = { encode: (key) => toBytes(key), decode: toText }
export const idKey: KeyType<bigint> = {
  encode: bigEndian64,
  decode: (bytes) => viewOf(bytes).getBigUint64(0),
}

export interface Page<K> {
  order: Order
  /** Exclusive, and in the direction of `order`. */
  after?: K | null
  limit?: bigint | null
}

/** Values by key, under the namespaces of `path`. */
export function map<K, T>(
  path: (string | Uint8Array)[],
  keyType: KeyType<K>,
  shape: SerdeShape<T>,
  typeName?: string,
) {
  const prefix = concatBytes(...path.flatMap((part) => [Uint8Array.of(0, part.length), toBytes(part)]))
  const fullKey = (key: K) => concatBytes(prefix, keyType.encode(key))
  // No UTF-8 text and no realistic id starts with the byte 0xff.
  const afterLast = concatBytes(prefix, Uint8Array.of(0xff))

  return {
    at: (key: K) => item(fullKey(key), shape, typeName),
    page({ storage }: Call, { order, after = null, limit = null }: Page<K>): [K, T][] {
      const cursor = after === null ? undefined : fullKey(after)
      const start = cursor && order === 'ascending' ? concatBytes(cursor, Uint8Array.of(0)) : prefix
      const end = cursor && order === 'descending' ? cursor : afterLast
      const entries: [K, T][] = []
      if (limit === 0n) return entries
      for (const [key, value] of storage.scan(start, end, order)) {
        const count = entries.push([keyType.decode(key.subarray(prefix.length)), readJson(shape, value)])
        if (BigInt(count) === limit) break
      }
      return entries
    },
  }
}

export const contractVersion = item('contract_info', struct({ contract: string, version: string }))

export const VERSION = '2.6.0'

export function saveVersion(call: Call, crate: string): void {
  contractVersion.save(call, { contract: `crates.io:${crate}`, version: VERSION })
}
