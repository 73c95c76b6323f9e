import { createHash } from 'node:crypto'
import { stringifyJson } from '../../core/cosmos/json'

export function sha256(...parts: (Uint8Array | string)[]): Buffer {
  return parts.reduce((hash, part) => hash.update(part), createHash('sha256')).digest()
}

export function bigEndian64(value: bigint | number): Buffer {
  const bytes = Buffer.alloc(8)
  bytes.writeBigUInt64BE(BigInt(value))
  return bytes
}

export function toText(bytes: Uint8Array, encoding: BufferEncoding = 'utf8'): string {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString(encoding)
}

export const toBase64 = (bytes: Uint8Array) => toText(bytes, 'base64')
export const fromBase64 = (text: string) => Buffer.from(text, 'base64')
export const toJsonBytes = (value: unknown) => Buffer.from(stringifyJson(value))

/** Orders ASCII text as Go and Rust do, whatever the locale. */
export const compareText = (a: string, b: string) => Number(a > b) - Number(a < b)
