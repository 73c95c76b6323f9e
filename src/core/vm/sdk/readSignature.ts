import type { secp256k1 } from '@noble/curves/secp256k1'

export type Curve = typeof secp256k1

/** Gives undefined for a signature that is not two numbers of the curve. */
export function readSignature(curve: Curve, bytes: Uint8Array) {
  try {
    return curve.Signature.fromCompact(bytes)
  } catch {
    return undefined
  }
}
