import { addressesInKey, type AddressSearch, rawAddress } from '../../ours/storedAddresses'
import { fromByteString, toHex } from '../../vm/sdk/bytes'
import { asText, describePart } from './decodeKey'
import type { Readable } from './Readable'

/** Field names under which 20 or 32 bytes are a hash or a key, and not an address. */
const DIGEST =
  /hash|checksum|digest|salt|root|seed|random|proof|sig|commitment|pub_?key|public_key|nonce|secret/i

/**
 * Longer values are not searched for addresses. Each match restarts the search, so a long run of addresses
 * would stall the page.
 */
const LONGEST_SEARCHED = 2048

/** A part of a key, or a value that is no JSON, one character a byte. `name` is what it is stored under. */
export function readBytes(bytes: string, name: string, search: AddressSearch): Readable {
  const pieces = bytes.length > LONGEST_SEARCHED ? [asPlain(bytes)] : splitAtAddresses(bytes, name, search)
  return pieces.length === 1 && pieces[0] ? pieces[0] : { kind: 'joined', items: pieces }
}

function splitAtAddresses(bytes: string, name: string, search: AddressSearch): Readable[] {
  // Prefix the length, so that `addressesInKey` reads the bytes as one part, whatever they start with.
  const asOnePart = bytes.length < 256 ? `\0${String.fromCharCode(bytes.length)}${bytes}` : bytes
  for (const { address, form } of addressesInKey(asOnePart, search)) {
    const isRaw = form !== 'text'
    if (isRaw && DIGEST.test(name) && ![...(search.known ?? [])].includes(address)) continue
    const stored = isRaw ? rawAddress(address) : address
    const at = bytes.indexOf(stored)
    if (at < 0) continue
    const around = (rest: string) => (rest === '' ? [] : splitAtAddresses(rest, name, search))
    return [
      ...around(bytes.slice(0, at)),
      { kind: 'address', address, ...(isRaw && { isRaw }) },
      ...around(bytes.slice(at + stored.length)),
    ]
  }
  return [asPlain(bytes)]
}

function asPlain(bytes: string): Readable {
  const data = fromByteString(bytes)
  const text = describePart(bytes)
  if (text === asText(data)) return { kind: 'text', text }
  return text.startsWith('0x')
    ? { kind: 'bytes', encoded: `0x${toHex(data)}`, size: data.length }
    : { kind: 'number', text }
}
