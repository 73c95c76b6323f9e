import { errorMessage } from '../../cosmos/errorMessage'
import { isJsonObject, type Json } from '../../cosmos/json'
import { knownType, PACKET_TYPE } from '../../cosmos/protobuf/knownTypes'
import { openAny } from '../../cosmos/protobuf/openAny'
import { BYTES, type OpenedAny, TYPE } from '../../cosmos/protobuf/OpenedAny'
import { packAny } from '../../cosmos/protobuf/packAny'
import type { MessageSchema, Schema } from '../../cosmos/protobuf/schema'
import { Refusal } from '../Refusal'
import { typeOfAminoName } from './amino'
import { toBase64Bytes, toDigits, toDuration, toEnumName, toJsonText, toNanos, toText } from './scalars'
import { asTyped, type Typed } from './spellings'

/**
 * Reads a protobuf message from any tool's JSON. It throws on a field that the type lacks,
 * and never drops it.
 */
export function openTyped(typed: Typed, path: string): OpenedAny {
  try {
    return openAny(packAny(fromTyped(typed)))
  } catch (error) {
    if (error instanceof Refusal) throw error
    throw new Refusal(`badFields.${typed.spelling}`, {
      type: typed.type,
      path: path || '1',
      reason: errorMessage(error),
    })
  }
}

function fromTyped({ spelling, type, body = {} }: Typed): OpenedAny {
  const typeUrl = spelling === 'amino' ? typeOfAminoName(type) : type
  const isKey = spelling === 'amino' && typeof body === 'string'
  const bytes = isJsonObject(body) && Object.keys(body).length === 0 ? body : toBase64Bytes(body)
  if (typeUrl && typeof bytes === 'string' && !isKey) return { [TYPE]: typeUrl, [BYTES]: bytes }
  const schema = typeUrl && knownType(typeUrl)?.schema
  if (!typeUrl || !schema) throw new Refusal(`unknownType.${spelling}`, { type })
  const fields = fromMessage(isKey ? { key: body } : body, schema, typeUrl)
  if (!isJsonObject(fields)) throw new Error('Its value must be an object')
  return { ...fields, [TYPE]: typeUrl }
}

function fromMessage(value: Json, { fields }: MessageSchema, typeUrl: string): Json {
  const given = typeof value === 'string' && 'seconds' in fields ? toDuration(value) : value
  if (!isJsonObject(given)) return given
  const entries = Object.entries(given).map(([key, field = null]) => {
    const name = key.replace(/_([a-z\d])/g, (_, letter: string) => letter.toUpperCase())
    if (name !== key && Object.hasOwn(given, name)) throw new Error(`${key} and ${name} are one field`)
    const schema = Object.hasOwn(fields, name) ? fields[name] : undefined
    if (!schema) return [key, field]
    return [name, fromValue(field, schema, name, typeUrl)]
  })
  // Newer chains print fields that older types lack. While those are empty, leaving them out changes no byte.
  const kept = entries.filter(([name, field]) => Object.hasOwn(fields, String(name)) || !isEmpty(field))
  return Object.fromEntries(kept) as Json
}

function isEmpty(value: Json | undefined): boolean {
  return Array.isArray(value) ? value.length === 0 : value === null || value === '' || value === false
}

function fromValue(value: Json, schema: Schema, name: string, typeUrl: string): Json {
  if (value === null) return null
  switch (schema.kind) {
    case 'text':
      return toText(value, name, typeUrl)
    case 'flag':
      return value
    case 'integer':
    case 'long':
      return toDigits(value)
    case 'enum':
      return toEnumName(value, schema.names)
    case 'bytes':
      return toBase64Bytes(value)
    case 'json':
      return toJsonText(value)
    case 'packet':
      return { [TYPE]: PACKET_TYPE, [BYTES]: toBase64Bytes(value) }
    case 'timestamp':
      return toNanos(value)
    case 'any': {
      const typed = asTyped(value)
      return typed ? fromTyped(typed) : value
    }
    case 'message':
      return fromMessage(value, schema, typeUrl)
    case 'list':
      return Array.isArray(value) ? value.map((item) => fromValue(item, schema.item, name, typeUrl)) : value
  }
}
