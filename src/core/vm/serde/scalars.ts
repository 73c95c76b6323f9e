import { isLosslessNumber } from 'lossless-json'
import type { Json } from '../../cosmos/json'
import { fromBase64, toBase64 } from '../sdk/bytes'
import { FractionError, invalidType, type SerdeShape, SerdeError } from './shapes'
import { DECIMAL_ONE, DECIMAL_PLACES, decimalSteps } from '../../cosmos/decimal'

export const anyJson: SerdeShape<Json> = (json) => json ?? null
export const string: SerdeShape<string> = (json) => (typeof json === 'string' ? json : invalidType())
export const boolean: SerdeShape<boolean> = (json) => (typeof json === 'boolean' ? json : invalidType())

export const i32: SerdeShape<number> = (json) => {
  if (typeof json !== 'number' && !isLosslessNumber(json)) return invalidType()
  if (typeof json === 'number' && json === (json | 0)) return json
  throw new SerdeError('Invalid number.')
}
export const u32 = unsignedNumber(32n)
export const u64 = unsignedNumber(64n)
export const uint64 = unsignedText(64n)
export const uint128 = unsignedText(128n)

/** Base64, which comes out padded. */
export const binary: SerdeShape<string> = (json) => {
  const text = string(json)
  const padded = withPadding(text)
  if (!padded?.startsWith(text) || /[^=]/.test(padded.slice(text.length))) {
    throw new SerdeError(`invalid base64: ${text}`)
  }
  return padded
}

function withPadding(base64: string): string | undefined {
  try {
    return toBase64(fromBase64(base64))
  } catch {
    return undefined
  }
}

/** Comes out without needless zeros. */
export const decimal: SerdeShape<string> = (json) => {
  const text = string(json)
  const fault = decimalFault(text)
  if (fault) throw new SerdeError(`Error parsing decimal '${text}': Generic error: ${fault}`)
  const steps = decimalSteps(text)
  const fraction = String(steps % DECIMAL_ONE).padStart(DECIMAL_PLACES, '0')
  return `${steps / DECIMAL_ONE}.${fraction}`.replace(/\.?0*$/, '')
}

function decimalFault(text: string): string | undefined {
  const [whole = '', fraction = '0', ...rest] = text.split('.')
  if (!/^\+?\d+$/.test(whole)) return 'Error parsing whole'
  if (!/^\d+$/.test(fraction)) return 'Error parsing fractional'
  if (fraction.length > DECIMAL_PLACES) return `Cannot parse more than ${DECIMAL_PLACES} fractional digits`
  if (rest.length > 0) return 'Unexpected number of dots'
  return decimalSteps(text) >> 128n ? 'Value too big' : undefined
}

function unsignedNumber(bits: bigint): SerdeShape<bigint> {
  return (json) => {
    if (typeof json !== 'number' && !isLosslessNumber(json)) return invalidType()
    const digits = String(json)
    if (/^\d+[.eE]/.test(digits)) throw new FractionError('Invalid number.')
    if (!/^\d+$/.test(digits) || BigInt(digits) >> bits) throw new SerdeError('Invalid number.')
    return BigInt(digits)
  }
}

function unsignedText(bits: bigint): SerdeShape<string> {
  return (json) => {
    const text = string(json)
    const refusal = (reason: string) => new SerdeError(`invalid Uint${bits} '${text}' - ${reason}`)
    if (text === '') throw refusal('cannot parse integer from empty string')
    if (!/^\+?\d+$/.test(text)) throw refusal('invalid digit found in string')
    if (BigInt(text) >> bits) throw refusal('number too large to fit in target type')
    return String(BigInt(text))
  }
}
