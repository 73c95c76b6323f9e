import { fromHex, toBech32, toHex, toUtf8 } from '@cosmjs/encoding'
import { keccak_256 } from '@noble/hashes/sha3'

/**
 * The bech32 spelling of a `0x` address. Only on a chain with an EVM do the two belong to the same key.
 * Mixed case is a checksum (EIP-55) and must match; an address in one case has none.
 */
export function fromEvmAddress(
  text: string,
  prefix: string,
): { address: string } | { fault: 'evmShape' | 'evmChecksum' } {
  if (!/^0x[\da-f]{40}$/i.test(text)) return { fault: 'evmShape' }
  const digits = text.slice(2)
  const hasChecksum = /[a-f]/.test(digits) && /[A-F]/.test(digits)
  if (hasChecksum && digits !== withChecksum(digits.toLowerCase())) return { fault: 'evmChecksum' }
  return { address: toBech32(prefix, fromHex(digits)) }
}

function withChecksum(digits: string): string {
  const hash = toHex(keccak_256(toUtf8(digits)))
  return [...digits].map((digit, index) => (hash.charAt(index) >= '8' ? digit.toUpperCase() : digit)).join('')
}
