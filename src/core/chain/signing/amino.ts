import { createWasmAminoConverters, wasmTypes } from '@cosmjs/cosmwasm-stargate'
import { fromUtf8, toBase64 } from '@cosmjs/encoding'
import { type EncodeObject, Registry } from '@cosmjs/proto-signing'
import { AminoTypes, createDefaultAminoConverters, defaultRegistryTypes } from '@cosmjs/stargate'
import type { Any } from 'cosmjs-types/google/protobuf/any'
import { parseJson, sameJson } from '../../cosmos/json'

const converters = { ...createDefaultAminoConverters(), ...createWasmAminoConverters() }
const registry = new Registry([...defaultRegistryTypes, ...wasmTypes])
const aminoTypes = new AminoTypes(converters)

export const aminoOptions = { registry, aminoTypes }

/** Prepares a message for amino signing. Refuses, before any wallet is asked, one that amino would alter. */
export function toAminoSignable(message: Any): EncodeObject {
  const { typeUrl } = message
  const advice = 'Use an account that is not limited to amino signing, as a Ledger is.'
  if (!Object.hasOwn(converters, typeUrl)) throw new Error(`This account cannot sign ${typeUrl}. ${advice}`)
  const signable = { typeUrl, value: registry.decode(message) }
  const amino = aminoTypes.toAmino(signable)
  // The chain escapes these two characters before it checks the signature, and wallets do not.
  if (/[\u2028\u2029]/.test(JSON.stringify(amino))) {
    throw new Error('This account cannot sign text with U+2028 or U+2029. Use ordinary line breaks instead.')
  }
  const afterAmino = registry.encodeAsAny(aminoTypes.fromAmino(amino))
  if (sameAfterAmino(message, afterAmino)) return signable
  throw new Error(`Signing would alter ${typeUrl}, for example by rounding a large number. ${advice}`)
}

/** Amino signing writes a contract's JSON afresh, and wallets sort its keys. Nothing else may differ. */
export function sameAfterAmino(a: Any, b: Any): boolean {
  if (sameBytes(a, b)) return true
  if (a.typeUrl !== b.typeUrl || !a.typeUrl.startsWith('/cosmwasm.wasm.')) return false
  const [first, second] = [splitContractJson(a), splitContractJson(b)]
  return sameBytes(first.rest, second.rest) && sameJson(first.json, second.json)
}

export function sameBytes(a: Any, b: Any): boolean {
  return a.typeUrl === b.typeUrl && toBase64(a.value) === toBase64(b.value)
}

function splitContractJson(message: Any) {
  const { msg, ...rest }: { msg?: Uint8Array } = registry.decode(message)
  return {
    json: msg && parseJson(fromUtf8(msg)),
    rest: registry.encodeAsAny({ typeUrl: message.typeUrl, value: rest }),
  }
}
