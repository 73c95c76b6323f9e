import { decodeAddress, encodeAddress } from '../sdk/address'
import { bigEndian64, sha256 } from '../sdk/bytes'

const derive = (...key: Uint8Array[]) => encodeAddress(sha256(sha256('module'), 'wasm\0', ...key))

export function sequentialAddress(codeId: number, instanceId: number): string {
  return derive(bigEndian64(codeId), bigEndian64(instanceId))
}

/** The address from `instantiate2`. `msg` is empty unless the sender fixed it. */
export function predictableAddress(
  checksum: string,
  creator: string,
  salt: Uint8Array,
  msg: Uint8Array,
): string {
  const parts = [Buffer.from(checksum, 'hex'), decodeAddress(creator), salt, msg]
  return derive(...parts.flatMap((part) => [bigEndian64(part.length), part]))
}
