import { fromUtf8, toBase64 } from '@cosmjs/encoding'
import type { Any } from 'cosmjs-types/google/protobuf/any'
import { fromBase64Json } from '../base64Json'
import type { Json, JsonObject } from '../json'
import { knownType, PACKET_TYPE } from './knownTypes'
import { BYTES, NANOS_PER_SECOND, type OpenedAny, TYPE } from './OpenedAny'
import { packAny } from './packAny'
import type { MessageSchema, Schema } from './schema'

/** Far above any real message. It bounds the work, since every level is encoded again to prove it. */
const MAX_DEPTH = 12

/**
 * Reads an `Any` as fields. It stays bytes unless its type is known and the fields encode to the same bytes.
 */
export function openAny({ typeUrl, value }: Any, depth = 0): OpenedAny {
  const raw = { [TYPE]: typeUrl, [BYTES]: toBase64(value) }
  const type = depth < MAX_DEPTH ? knownType(typeUrl) : undefined
  if (!type) return raw
  try {
    const fields = fromMessage(type.codec.decode(value), type.schema, depth)
    // Codecs cannot tell an empty inner message from an absent one. Go writes the first, and Rust the second.
    const readings = [fields, withoutEmpty(fields, type.schema)].map((one) => ({ [TYPE]: typeUrl, ...one }))
    return readings.find((reading) => toBase64(packAny(reading).value) === raw[BYTES]) ?? raw
  } catch {
    return raw
  }
}

function fromMessage(message: unknown, { fields }: MessageSchema, depth: number): JsonObject {
  const values = message as Record<string, unknown>
  return Object.fromEntries(
    Object.entries(fields).map(([name, field]) => [name, fromValue(values[name], field, depth)]),
  )
}

function fromValue(value: unknown, schema: Schema, depth: number): Json {
  if (value === undefined) return null
  switch (schema.kind) {
    case 'text':
    case 'flag':
      return value as string | boolean
    case 'integer':
    case 'long':
      return (value as number | bigint).toString()
    case 'enum':
      return schema.names[value as number] ?? ''
    case 'bytes':
      return toBase64(value as Uint8Array)
    case 'json': {
      const base64 = toBase64(value as Uint8Array)
      return 'value' in fromBase64Json(base64) ? fromUtf8(value as Uint8Array) : { [BYTES]: base64 }
    }
    case 'packet':
      return openAny({ typeUrl: PACKET_TYPE, value: value as Uint8Array }, depth + 1)
    case 'timestamp': {
      const { seconds, nanos } = value as { seconds: bigint; nanos: number }
      return String(seconds * NANOS_PER_SECOND + BigInt(nanos))
    }
    case 'any':
      return openAny(value as Any, depth + 1)
    case 'message':
      return fromMessage(value, schema, depth)
    case 'list':
      return (value as unknown[]).map((item) => fromValue(item, schema.item, depth))
  }
}

function withoutEmpty(message: JsonObject, { fields }: MessageSchema): JsonObject {
  const entries = Object.entries(message).map(([name, value]) => {
    const field = fields[name]
    if (field?.kind !== 'message' || value === null) return [name, value]
    const inner = withoutEmpty(value as JsonObject, field)
    return [name, Object.values(inner).every(isDefault) ? null : inner]
  })
  return Object.fromEntries(entries) as JsonObject
}

function isDefault(value: Json | undefined): boolean {
  return Array.isArray(value) ? value.length === 0 : !value || value === '0'
}
