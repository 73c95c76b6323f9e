import { fromBech32, toBech32 } from '@cosmjs/encoding'

export type AddressFault =
  | { code: 'empty' | 'character' | 'mixedCase' | 'checksum' | 'length' | 'evm' }
  | { code: 'prefix'; found: string; expected: string }

/** Accounts have 20 bytes and contracts 32 (20 on some chains): this many characters follow the separator. */
const DATA_LENGTHS = [38, 58]
const BECH32_DATA = /^[02-9ac-hj-np-z]*$/

/** Undoes what copying does to an address: surrounding space, and capitals throughout. */
export function normalizeAddress(text: string): string {
  const trimmed = text.trim()
  return trimmed === trimmed.toUpperCase() ? trimmed.toLowerCase() : trimmed
}

export function looksLikeEvmAddress(text: string): boolean {
  return /^0x/i.test(text)
}

/** Says why `address` is not a bech32 address, or not one with `prefix`. Null when it is. */
export function addressFault(address: string, prefix?: string): AddressFault | null {
  if (address === '') return { code: 'empty' }
  if (looksLikeEvmAddress(address)) return { code: 'evm' }
  if (address !== address.toLowerCase()) return { code: 'mixedCase' }
  const separator = address.lastIndexOf('1')
  const found = address.slice(0, Math.max(separator, 0))
  if (!/^[a-z]+\d*[a-z]*$/.test(found) || !BECH32_DATA.test(address.slice(separator + 1))) {
    return { code: 'character' }
  }
  if (prefix !== undefined && found !== prefix) {
    // A stray "1" among the data moves the separator, which is a typing error and not another chain.
    return found.startsWith(`${prefix}1`)
      ? { code: 'character' }
      : { code: 'prefix', found, expected: prefix }
  }
  if (!DATA_LENGTHS.includes(address.length - separator - 1)) return { code: 'length' }
  try {
    fromBech32(address, address.length)
    return null
  } catch {
    return { code: 'checksum' }
  }
}

export function isAddress(text: string, prefix?: string): boolean {
  return addressFault(text, prefix) === null
}

export function addressPrefix(address: string): string {
  return address.slice(0, address.lastIndexOf('1'))
}

export function shortenAddress(address: string): string {
  if (!isAddress(address)) return address
  return `${address.slice(0, addressPrefix(address).length + 7)}…${address.slice(-6)}`
}

/** Cached, since every action asks for the same few example addresses each time that it is made. */
const examples = new Map<string, string>()

/** A valid address that nobody holds, for examples and tests. Each `seed` gives another. */
export function exampleAddress(
  prefix: string,
  seed: number,
  kind: 'account' | 'contract' = 'account',
): string {
  const key = `${prefix}/${seed}/${kind}`
  const length = kind === 'account' ? 20 : 32
  const byteAt = (_: unknown, index: number) => (seed * 89 + index * index * 37 + index * seed) % 256
  const address = examples.get(key) ?? toBech32(prefix, Uint8Array.from({ length }, byteAt))
  examples.set(key, address)
  return address
}
