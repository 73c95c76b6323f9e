import { fromBech32, toBech32 } from '@cosmjs/encoding'
import { isAddress } from '../cosmos/address'
import { isJsonObject, type Json, JsonError, parseJson } from '../cosmos/json'
import { fromBase64, fromByteString, toByteString, toText } from '../vm/sdk/bytes'

/**
 * An address in stored bytes. One in text form has a checksum and is certain. One in another form may be a
 * hash, unless it is `known`, since any 20 or 32 bytes can be read as an address.
 */
export type StoredAddress = {
  address: string
  form: 'text' | 'base64' | 'bytes'
  place: 'key' | 'value'
  /** The fields that lead to it in a value. In a key, the index of its part. */
  path: string[]
  /** False where it is only a piece of the text or of the bytes at `path`. */
  isWhole: boolean
}

/**
 * `known` addresses are also found inside longer runs of bytes, such as two addresses joined into one key.
 */
export type AddressSearch = { prefix: string; known?: Iterable<string> }

type Found = Pick<StoredAddress, 'address' | 'form' | 'isWhole'>

const ADDRESS_BYTES = [20, 32]
const BASE64 = /^(?:[A-Za-z\d+/]{4}){6,}(?:[A-Za-z\d+/]{2}==|[A-Za-z\d+/]{3}=)?$/
const PRINTABLE = /^[ -~]*$/
/**
 * Counters and prices are padded with runs of equal bytes, which an address, being a hash, almost never has.
 */
const PADDED = /\0{4}|\xff{4}/
const MAX_NESTING = 4

/** Every address in one entry of a contract's storage. The key has one character a byte. */
export function findStoredAddresses(key: string, value: Uint8Array, search: AddressSearch): StoredAddress[] {
  return [...addressesInKey(key, search), ...addressesInValue(value, search)]
}

/**
 * The parts of a key as cw-storage-plus and cosmwasm-storage write it: a two-byte length
 * before all but the last.
 */
export function splitKey(key: string): string[] {
  const parts: string[] = []
  let rest = key
  while (rest[0] === '\0' && rest.charCodeAt(1) > 0 && rest.charCodeAt(1) + 2 <= rest.length) {
    const end = rest.charCodeAt(1) + 2
    // One raw address in 256 starts with a zero byte, which must not be mistaken for a length prefix.
    if (parts.length > 0 && ADDRESS_BYTES.includes(rest.length) && isRawAddress(rest) && !isSplit(rest, end))
      break
    parts.push(rest.slice(2, end))
    rest = rest.slice(end)
  }
  return [...parts, rest]
}

const isSplit = (rest: string, end: number) => PRINTABLE.test(rest.slice(2, end)) && end > 4

export function addressesInKey(key: string, search: AddressSearch): StoredAddress[] {
  return splitKey(key).flatMap((part, index) =>
    inBytes(part, search).map((found) => ({ ...found, place: 'key' as const, path: [String(index)] })),
  )
}

export function addressesInValue(value: Uint8Array, search: AddressSearch): StoredAddress[] {
  const json = storedJson(value)
  return json === undefined
    ? inBytes(toByteString(value), search).map((found) => ({ ...found, place: 'value', path: [] }))
    : addressesInJson(json, search)
}

/** Also looks into base64 that holds JSON, as the inner message of a call does. */
export function addressesInJson(json: Json, search: AddressSearch): StoredAddress[] {
  const all: StoredAddress[] = []
  const visit = (value: Json | undefined, path: string[], nesting: number): void => {
    const add = (found: Found[]) =>
      all.push(...found.map((one) => ({ ...one, place: 'value' as const, path })))
    if (typeof value === 'string') {
      const asText = inText(value, search.prefix)
      if (asText.length > 0 || !BASE64.test(value)) return void add(asText)
      const bytes = fromBase64(value)
      const inner = nesting < MAX_NESTING ? storedJson(bytes) : undefined
      if (inner !== undefined) return visit(inner, path, nesting + 1)
      const found = inBytes(toByteString(bytes), search)
      add(found.map((one) => ({ ...one, form: 'base64' })))
    } else if (Array.isArray(value) && value.length >= 20 && value.length <= 128 && value.every(isByte)) {
      add(inBytes(String.fromCharCode(...value), search))
    } else if (Array.isArray(value) || isJsonObject(value)) {
      for (const [field, inner] of Object.entries(value)) {
        add(inText(field, search.prefix).map((one) => ({ ...one, isWhole: false })))
        visit(inner, [...path, field], nesting)
      }
    }
  }
  visit(json, [], 0)
  return all
}

/** Undefined where the bytes are not JSON. */
export function storedJson(value: Uint8Array): Json | undefined {
  try {
    return parseJson(toText(value))
  } catch (error) {
    if (error instanceof JsonError) return undefined
    throw error
  }
}

/** The bytes that an address stands for, one character a byte. */
export function rawAddress(address: string): string {
  return toByteString(fromBech32(address, address.length).data)
}

/** Every address of the chain that is written out in a text. */
export function addressesInText(text: string, prefix: string): string[] {
  const found: string[] = []
  for (let at = text.indexOf(`${prefix}1`); at >= 0; at = text.indexOf(`${prefix}1`, at + 1)) {
    const candidates = [58, 38].map((length) => text.slice(at, at + prefix.length + 1 + length))
    const address = candidates.find((candidate) => isAddress(candidate, prefix))
    if (address) found.push(address)
  }
  return found
}

function inText(text: string, prefix: string): Found[] {
  // A chain takes an address in capitals for the same address.
  return addressesInText(text.toLowerCase(), prefix).map((address) => ({
    address,
    form: 'text',
    isWhole: address.length === text.length,
  }))
}

function inBytes(bytes: string, { prefix, known = [] }: AddressSearch): Found[] {
  const asText = inText(bytes, prefix)
  if (PRINTABLE.test(bytes) || bytes.length < 20) return asText
  const inside = [...known]
    .filter((address) => isAddress(address, prefix) && bytes.includes(rawAddress(address)))
    .map((address): Found => ({ address, form: 'bytes', isWhole: rawAddress(address) === bytes }))
  if (asText.length + inside.length > 0 || !isRawAddress(bytes)) return [...asText, ...inside]
  return [{ address: toBech32(prefix, fromByteString(bytes)), form: 'bytes', isWhole: true }]
}

function isRawAddress(bytes: string): boolean {
  const isText = !toText(fromByteString(bytes)).includes('\ufffd')
  return ADDRESS_BYTES.includes(bytes.length) && !isText && !PADDED.test(bytes)
}

function isByte(value: Json): value is number {
  return typeof value === 'number' && Number.isInteger(value) && value >= 0 && value < 256
}
