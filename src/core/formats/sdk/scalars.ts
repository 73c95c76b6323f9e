// Each function converts a value to the form that an `OpenedAny` holds. A value that it does not recognise is
// left unchanged, for `packAny` to refuse.

import { fromBase64, fromUtf8, toBase64 } from '@cosmjs/encoding'
import { isLosslessNumber } from 'lossless-json'
import { fromBase64Json } from '../../cosmos/base64Json'
import { decimalAtomics } from '../../cosmos/decimal'
import { isJsonObject, type Json, jsonAt, stringifyJson } from '../../cosmos/json'
import { BYTES, NANOS_PER_SECOND } from '../../cosmos/protobuf/OpenedAny'

const isByte = (value: unknown): value is number =>
  Number.isInteger(value) && Number(value) >= 0 && Number(value) < 256

export function toDigits(value: Json): Json {
  if (typeof value === 'number' || isLosslessNumber(value)) return value.toString()
  // How the Long class of older CosmJS comes out as JSON.
  const [low, high] = [jsonAt(value, 'low'), jsonAt(value, 'high')]
  if (!Number.isInteger(low) || !Number.isInteger(high)) return value
  const whole = (BigInt(Number(high)) << 32n) + BigInt(Number(low) >>> 0)
  return String(jsonAt(value, 'unsigned') ? BigInt.asUintN(64, whole) : whole)
}

/** A Uint8Array comes out of `JSON.stringify` with its indexes as keys, and a Buffer as a list with a tag. */
export function toBase64Bytes(value: Json): Json {
  const list = jsonAt(value, 'type') === 'Buffer' ? jsonAt(value, 'data') : value
  const isIndexed = isJsonObject(list) && Object.keys(list).every((key, index) => key === String(index))
  const items = isIndexed ? Object.values(list) : list
  return Array.isArray(items) && items.every(isByte) ? toBase64(Uint8Array.from(items)) : value
}

/** A contract's message: JSON itself, its text, or its bytes. */
export function toJsonText(value: Json): Json {
  const bytes =
    jsonAt(value, 0) === undefined && jsonAt(value, 'data') === undefined ? value : toBase64Bytes(value)
  if (typeof bytes !== 'string') return stringifyJson(value)
  const opened = fromBase64Json(bytes)
  if ('value' in opened) return fromUtf8(fromBase64(bytes))
  return /^\s*[{["]/.test(bytes) ? bytes : { [BYTES]: bytes }
}

/** Also takes the short names that some modules print, such as `Everybody` for `ACCESS_TYPE_EVERYBODY`. */
export function toEnumName(value: Json, names: string[]): Json {
  if (/^\d$/.test(String(value))) return names[Number(value)] ?? value
  const short = `_${String(value)
    .replace(/([a-z])([A-Z])/g, '$1_$2')
    .toUpperCase()}`
  const found = names.filter((name) => name.endsWith(short))
  return found.length === 1 ? (found[0] ?? value) : value
}

export function toNanos(value: Json): Json {
  if (isJsonObject(value)) {
    const [seconds, nanos] = [toDigits(value.seconds ?? 0), toDigits(value.nanos ?? 0)].map(String)
    const isTime = Object.keys(value).every((key) => key === 'seconds' || key === 'nanos')
    if (!isTime || !/^-?\d+ \d+$/.test(`${seconds} ${nanos}`)) return value
    return String(BigInt(seconds ?? 0) * NANOS_PER_SECOND + BigInt(nanos ?? 0))
  }
  const [, time, fraction = '', zone] =
    /^(\d{4}-.{5}T.{8})(?:\.(\d{1,9}))?(Z|[+-]\d\d:\d\d)$/.exec(String(value)) ?? []
  const millis = Date.parse(`${time}${zone}`)
  // Bare digits have no unit and must not be read as nanoseconds, so wrap them in a list,
  // which `packAny` refuses.
  if (Number.isNaN(millis)) return [value]
  return String(BigInt(millis) * 1_000_000n + BigInt(fraction.padEnd(9, '0')))
}

/** The SDK writes a length of time as `86400s`, and amino as nanoseconds. */
export function toDuration(text: string): Json {
  const [, seconds, fraction = ''] = /^(\d+)(?:\.(\d{1,9}))?s$/.exec(text) ?? []
  if (seconds !== undefined) return { seconds, nanos: String(Number(fraction.padEnd(9, '0'))) }
  if (!/^\d+$/.test(text)) return text
  return { seconds: String(BigInt(text) / NANOS_PER_SECOND), nanos: String(BigInt(text) % NANOS_PER_SECOND) }
}

/**
 * Fractions, which JSON has as `0.05` and protobuf as a whole number of 10^-18. Governance v1
 * keeps the point.
 */
const FRACTION =
  /^(rate|max(Change)?Rate|(minC|c)ommissionRate|communityTax|(base|bonus)ProposerReward|inflation(RateChange|Max|Min)|goalBonded|percentage|weight)$/

export function toText(value: Json, field: string, typeUrl: string): Json {
  const text = typeof value === 'number' || isLosslessNumber(value) ? value.toString() : value
  if (typeof text !== 'string' || !FRACTION.test(field) || typeUrl.startsWith('/cosmos.gov.v1.')) return text
  return text.includes('.') || text === '1' ? String(decimalAtomics(text) ?? text) : text
}
