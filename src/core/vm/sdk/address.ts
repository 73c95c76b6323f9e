import { fromBech32, toBech32 } from '@cosmjs/encoding'
import { sha256, toBytes } from './bytes'
import { ChainError } from './errors'

const CHARSET = 'qpzry9x8gf2tvdw0s3jn54khce6mua7l'
const CHECKSUM_LENGTH = 6
const MAX_LENGTH = 1023

export function encodeAddress(bytes: Uint8Array, prefix: string): string {
  if (bytes.length !== 20 && bytes.length !== 32) throw new ChainError('invalidAddress')
  return toBech32(prefix, bytes)
}

/** Fails in the words of the Cosmos SDK, which people read in the reason for a failed proposal. */
export function decodeAddress(address: string, expected: string): Uint8Array {
  if (address.trim() === '') throw new ChainError('unregistered', 'empty address string is not allowed')
  const { prefix, data } = decodeBech32(address)
  if (prefix !== expected) {
    throw new ChainError('unregistered', `invalid Bech32 prefix; expected ${expected}, got ${prefix}`)
  }
  if (data.length !== 20 && data.length !== 32) throw new ChainError('invalidAddress')
  return data
}

/** Checks an address and gives it in lower case. */
export const normalizeAddress = (address: string, prefix: string) =>
  encodeAddress(decodeAddress(address, prefix), prefix)

export const moduleAddress = (name: string, prefix: string) =>
  encodeAddress(sha256(name).subarray(0, 20), prefix)

function decodeBech32(address: string) {
  try {
    return fromBech32(address, MAX_LENGTH)
  } catch {
    throw new ChainError('unregistered', `decoding bech32 failed: ${describeFault(address)}`)
  }
}

function describeFault(address: string): string {
  if (address.length < 8 || address.length > MAX_LENGTH)
    return `invalid bech32 string length ${address.length}`
  const unprintable = /[^!-~]/.exec(address)
  if (unprintable) return `invalid character in string: '${unprintable[0]}'`
  if (/[a-z]/.test(address) && /[A-Z]/.test(address)) return 'string not all lowercase or all uppercase'

  const lower = address.toLowerCase()
  const separator = lower.lastIndexOf('1')
  if (separator < 1 || separator + CHECKSUM_LENGTH >= lower.length)
    return `invalid separator index ${separator}`
  const data = [...lower.slice(separator + 1)]
  const stranger = data.find((char) => !CHARSET.includes(char))
  if (stranger) return `invalid character not part of charset: ${stranger.charCodeAt(0)}`

  const expected = checksum(lower.slice(0, separator), data.slice(0, -CHECKSUM_LENGTH))
  const actual = lower.slice(-CHECKSUM_LENGTH)
  return expected === actual
    ? 'invalid incomplete group'
    : `invalid checksum (expected ${expected} got ${actual})`
}

/** BIP 173. CosmJS checks a checksum but does not tell the right one. */
function checksum(prefix: string, data: string[]): string {
  const generators = [0x3b6a57b2, 0x26508e6d, 0x1ea119fa, 0x3d4233dd, 0x2a1462b3]
  const codes = [...toBytes(prefix)]
  const values = [
    ...codes.map((code) => code >> 5),
    0,
    ...codes.map((code) => code & 31),
    ...data.map((char) => CHARSET.indexOf(char)),
    ...Array<number>(CHECKSUM_LENGTH).fill(0),
  ]
  let state = 1
  for (const value of values) {
    const top = state >> 25
    const shifted = ((state & 0x1ffffff) << 5) ^ value
    state = generators.reduce((sum, generator, bit) => ((top >> bit) & 1 ? sum ^ generator : sum), shifted)
  }
  return [25, 20, 15, 10, 5, 0].map((shift) => CHARSET[((state ^ 1) >> shift) & 31]).join('')
}
