import { fromBase64, toUtf8 } from '@cosmjs/encoding'
import type { Any } from 'cosmjs-types/google/protobuf/any'
import { isJsonObject, type Json, jsonAt, parseJson } from '../json'
import { joinPath } from '../msgShape'
import { exactWriter } from './exactWriter'
import { knownType } from './knownTypes'
import { BYTES, NANOS_PER_SECOND, TYPE } from './OpenedAny'
import type { MessageSchema, Schema } from './schema'

/**
 * Encodes an opened `Any`. A field that is left out has its default. Throws, naming it, on
 * one that would be lost.
 */
export function packAny(opened: Json | undefined, path = ''): Any {
  const { [TYPE]: typeUrl, ...fields } = isJsonObject(opened) ? opened : {}
  if (typeof typeUrl !== 'string' || typeUrl === '') return refuse(path, 'needs a type')
  if (BYTES in fields) return { typeUrl, value: toBytes(fields[BYTES], path) }
  const type = knownType(typeUrl) ?? refuse(path, `has the unknown type ${typeUrl}`)
  const message = toMessage(fields, type.schema, path)
  const value = type.codec.encode(message, exactWriter()).finish()
  checkKept(message, type.codec.decode(value), path)
  return { typeUrl, value }
}

function toMessage(json: Json, { fields }: MessageSchema, path: string): object {
  if (!isJsonObject(json)) return refuse(path, 'must be an object')
  const unknown = Object.keys(json).find((name) => !Object.hasOwn(fields, name))
  if (unknown !== undefined) refuse(joinPath(path, unknown), 'is not a field of this type')
  return Object.fromEntries(
    Object.entries(fields).map(([name, field]) => [name, toValue(json[name], field, joinPath(path, name))]),
  )
}

function toValue(given: Json | undefined, schema: Schema, path: string): unknown {
  const json = given ?? undefined
  switch (schema.kind) {
    case 'text':
      return toText(json, path)
    case 'flag':
      return typeof json === 'boolean' || json === undefined
        ? json === true
        : refuse(path, 'must be true or false')
    case 'integer':
      return Number(toWhole(json, path))
    case 'long':
      return toWhole(json, path)
    case 'enum':
      return json === undefined ? 0 : toEnum(toText(json, path), schema.names, path)
    case 'bytes':
      return toBytes(json, path)
    case 'json':
      return isJsonObject(json) ? toBytes(json[BYTES], path) : toJsonBytes(toText(json, path))
    case 'packet':
      return packAny(json, path).value
    case 'timestamp':
      return json === undefined ? undefined : toTimestamp(toWhole(json, path))
    case 'any':
      return json === undefined ? undefined : packAny(json, path)
    case 'message':
      return json === undefined ? undefined : toMessage(json, schema, path)
    case 'list':
      if (json !== undefined && !Array.isArray(json)) return refuse(path, 'must be a list')
      return (json ?? []).map((item, index) => toValue(item, schema.item, joinPath(path, index)))
  }
}

function toText(json: Json | undefined, path: string): string {
  return typeof json === 'string' || json === undefined ? (json ?? '') : refuse(path, 'must be text')
}

function toWhole(json: Json | undefined, path: string): bigint {
  const text = toText(json ?? '0', path)
  return /^-?\d+$/.test(text) ? BigInt(text) : refuse(path, 'must be a whole number')
}

function toEnum(name: string, names: string[], path: string): number {
  return names.includes(name) && name !== 'UNRECOGNIZED'
    ? names.indexOf(name)
    : refuse(path, `cannot be ${name}`)
}

function toBytes(json: Json | undefined, path: string): Uint8Array {
  const text = toText(json, path)
  try {
    return fromBase64(text)
  } catch {
    return refuse(path, 'must be base64')
  }
}

function toJsonBytes(text: string): Uint8Array {
  parseJson(text)
  return toUtf8(text)
}

function toTimestamp(total: bigint) {
  const nanos = ((total % NANOS_PER_SECOND) + NANOS_PER_SECOND) % NANOS_PER_SECOND
  return { seconds: (total - nanos) / NANOS_PER_SECOND, nanos: Number(nanos) }
}

/** Throws if encoding changed a value. The codecs silently wrap a number that is too large or negative. */
function checkKept(given: unknown, kept: unknown, path: string): void {
  if (given === undefined || given instanceof Uint8Array) return
  if (typeof given !== 'object' || given === null) {
    if (given !== kept) refuse(path, 'does not fit its type')
    return
  }
  for (const [key, value] of Object.entries(given)) checkKept(value, jsonAt(kept, key), joinPath(path, key))
}

function refuse(path: string, reason: string): never {
  throw new Error(`${path || 'The message'} ${reason}`)
}
