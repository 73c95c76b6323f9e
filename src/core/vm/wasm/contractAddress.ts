import { decodeAddress, encodeAddress } from '../sdk/address'
import { bigEndian64, fromHex, sha256 } from '../sdk/bytes'
import type { Platform } from '../sdk/context'

/** Where wasmd keeps the number that the next contract's address is made from. */
export const NEXT_INSTANCE_KEY = '\x04lastContractId'

function derive({ prefix, contractAddressBytes }: Platform, ...key: Uint8Array[]): string {
  return encodeAddress(sha256(sha256('module'), 'wasm\0', ...key).subarray(0, contractAddressBytes), prefix)
}

export function sequentialAddress(platform: Platform, codeId: number, instanceId: number): string {
  return derive(platform, bigEndian64(codeId), bigEndian64(instanceId))
}

/** The address from `instantiate2`. `msg` is empty unless the sender fixed it. */
export function predictableAddress(
  platform: Platform,
  checksum: string,
  creator: string,
  salt: Uint8Array,
  msg: Uint8Array,
): string {
  const parts = [fromHex(checksum), decodeAddress(creator, platform.prefix), salt, msg]
  return derive(platform, ...parts.flatMap((part) => [bigEndian64(part.length), part]))
}
