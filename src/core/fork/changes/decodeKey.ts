import { splitKey } from '../../ours/storedAddresses'
import { fromByteString, toHex } from '../../vm/sdk/bytes'

const utf8 = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true })
const INTEGER_BYTES = [1, 2, 4, 8, 16]

export function asText(bytes: Uint8Array): string | undefined {
  try {
    return utf8.decode(bytes)
  } catch {
    return undefined
  }
}

/**
 * Reads a key as cw-storage-plus writes it: every part but the last has a two-byte length before it. A key
 * does not say its types, so a part that is no text is taken for an integer where it has the size of one.
 */
export function decodeKey(key: string): { name: string; parts: string[] } {
  const [name = '', ...others] = splitKey(key).map(describePart)
  return { name, parts: others }
}

export function describePart(part: string): string {
  const bytes = fromByteString(part)
  const text = asText(bytes)
  if (text !== undefined && !/\p{Cc}/u.test(text)) return text
  const hex = `0x${toHex(bytes)}`
  return INTEGER_BYTES.includes(bytes.length) ? BigInt(hex).toString() : hex
}
