import { fromBech32, fromHex, toBech32, toUtf8 } from '@cosmjs/encoding'
import { sha256 } from '@noble/hashes/sha2'
import { concatBytes } from '@noble/hashes/utils'

/**
 * The address that `instantiate2` gives the code with this checksum, when `creator` sends it with this salt.
 */
export function predictAddress(checksum: string, creator: string, salt: Uint8Array, bytes = 32): string {
  const { prefix, data } = fromBech32(creator, creator.length)
  // The empty last part is the instantiate message, which is hashed only if the sender sets `fix_msg`.
  const parts = [fromHex(checksum), data, salt, new Uint8Array()].flatMap((part) => [lengthOf(part), part])
  return toBech32(prefix, sha256(concatBytes(sha256('module'), toUtf8('wasm\0'), ...parts)).slice(0, bytes))
}

function lengthOf({ length }: Uint8Array): Uint8Array {
  return fromHex(length.toString(16).padStart(16, '0'))
}
