import { fromBase64 as fromStrictBase64 } from '@cosmjs/encoding'
import { sha256 as hash } from '@noble/hashes/sha2'
import { concatBytes } from '@noble/hashes/utils'
import { stringifyJson } from '../../cosmos/json'

export { fromHex, toBase64, toHex } from '@cosmjs/encoding'
export { concatBytes }

const encoder = new TextEncoder()
const decoder = new TextDecoder('utf-8', { ignoreBOM: true })

export const toBytes = (text: string | Uint8Array): Uint8Array =>
  typeof text === 'string' ? encoder.encode(text) : text
export const toText = (bytes: Uint8Array) => decoder.decode(bytes)
export const toJsonBytes = (value: unknown) => toBytes(stringifyJson(value))

/** One character a byte. `TextDecoder` has no such encoding: its "latin1" is Windows-1252. */
export const toByteString = (bytes: Uint8Array) =>
  Array.from(bytes, (byte) => String.fromCharCode(byte)).join('')
export const fromByteString = (text: string) => Uint8Array.from(text, (char) => char.charCodeAt(0))

export const viewOf = (bytes: Uint8Array) => new DataView(bytes.buffer, bytes.byteOffset, bytes.length)

export const sha256 = (...parts: (Uint8Array | string)[]) => hash(concatBytes(...parts.map(toBytes)))

export function bigEndian64(value: bigint | number): Uint8Array {
  const bytes = new Uint8Array(8)
  viewOf(bytes).setBigUint64(0, BigInt(value))
  return bytes
}

/** Contracts may leave the padding out. */
export const fromBase64 = (text: string): Uint8Array =>
  fromStrictBase64(text.padEnd(Math.ceil(text.length / 4) * 4, '='))

/** Orders ASCII text as Go and Rust do, whatever the locale. */
export const compareText = (a: string, b: string) => Number(a > b) - Number(a < b)
