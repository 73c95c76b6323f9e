import { ed25519 } from '@noble/curves/ed25519'
import { p256 } from '@noble/curves/nist'
import { secp256k1 } from '@noble/curves/secp256k1'
import { notImplemented } from '../sdk/errors'
import { type Curve, readSignature } from '../sdk/readSignature'
import { StepLimitError } from './ContractCode'
import { type Regions, splitSections } from './Regions'

/** The answers that cosmwasm-std expects. */
const CODE = {
  valid: 0,
  invalid: 1,
  badHash: 3,
  badSignature: 4,
  badKey: 5,
  badRecovery: 6,
  badBatch: 7,
  other: 10,
}

/** The most that a chain's limit on the size of an argument lets through. */
const MAX_BATCH = 256

const BLS_IMPORTS = ['aggregate_g1', 'aggregate_g2', 'pairing_equality', 'hash_to_g1', 'hash_to_g2']

export function cryptoImports(regions: Regions): WebAssembly.ModuleImports {
  const read = (pointer: number) => regions.read(pointer)

  const verify = (curve: Curve) => (hash: number, signature: number, key: number) =>
    verifyEcdsa(curve, read(hash), read(signature), read(key))

  /** Answers with an error code in the high half, or the key's region in the low half. */
  const recover = (curve: Curve) => (hash: number, signature: number, recovery: number) => {
    const key = recoverKey(curve, read(hash), read(signature), recovery)
    return typeof key === 'number' ? BigInt(key) << 32n : BigInt(regions.pass(key))
  }

  const refuseBls = () => {
    throw notImplemented('BLS12-381')
  }

  return {
    secp256k1_verify: verify(secp256k1),
    secp256r1_verify: verify(p256),
    secp256k1_recover_pubkey: recover(secp256k1),
    secp256r1_recover_pubkey: recover(p256),
    ed25519_verify: (message: number, signature: number, key: number) =>
      verifyEd25519(read(message), read(signature), read(key)),
    ed25519_batch_verify: (messages: number, signatures: number, keys: number) =>
      verifyBatch(splitSections(read(messages)), splitSections(read(signatures)), splitSections(read(keys))),
    ...Object.fromEntries(BLS_IMPORTS.map((name) => [`bls12_381_${name}`, refuseBls])),
  }
}

function verifyEcdsa(curve: Curve, hash: Uint8Array, signature: Uint8Array, key: Uint8Array): number {
  if (hash.length !== 32) return CODE.badHash
  if (signature.length !== 64) return CODE.badSignature
  if (key.length !== 33 && key.length !== 65) return CODE.badKey
  if (!readSignature(curve, signature)) return CODE.other
  return curve.verify(signature, hash, key, { lowS: false, format: 'compact' }) ? CODE.valid : CODE.invalid
}

function recoverKey(
  curve: Curve,
  hash: Uint8Array,
  signature: Uint8Array,
  recovery: number,
): Uint8Array | number {
  if (hash.length !== 32) return CODE.badHash
  if (signature.length !== 64) return CODE.badSignature
  if (recovery !== 0 && recovery !== 1) return CODE.badRecovery
  try {
    return curve.Signature.fromCompact(signature)
      .addRecoveryBit(recovery)
      .recoverPublicKey(hash)
      .toBytes(false)
  } catch {
    return CODE.other
  }
}

function verifyEd25519(message: Uint8Array, signature: Uint8Array, key: Uint8Array): number {
  if (signature.length !== 64) return CODE.badSignature
  if (key.length !== 32) return CODE.badKey
  return ed25519.verify(signature, message, key) ? CODE.valid : CODE.invalid
}

/** One message or one key may serve all the signatures. */
function verifyBatch(messages: Uint8Array[], signatures: Uint8Array[], keys: Uint8Array[]): number {
  const fits = (items: Uint8Array[]) => items.length === signatures.length || items.length === 1
  if (signatures.length > MAX_BATCH) throw new StepLimitError()
  if (!fits(messages) || !fits(keys)) return CODE.badBatch
  const codes = signatures.map((signature, index) => {
    const message = messages[index] ?? messages[0]
    const key = keys[index] ?? keys[0]
    return message && key ? verifyEd25519(message, signature, key) : CODE.badBatch
  })
  return Math.max(CODE.valid, ...codes)
}
