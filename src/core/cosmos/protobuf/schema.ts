import { BinaryWriter } from 'cosmjs-types/binary'
import { jsonAt } from '../json'

export type MessageSchema = { kind: 'message'; fields: Record<string, Schema> }

/**
 * What one field holds. `long` has 64 bits and `integer` 32. `json` and `packet` are bytes
 * that can be opened.
 */
export type Schema =
  | { kind: 'text' | 'flag' | 'integer' | 'long' | 'bytes' | 'json' | 'packet' | 'timestamp' | 'any' }
  | { kind: 'enum'; names: string[] }
  | { kind: 'list'; item: Schema }
  | MessageSchema

/** A message type, as cosmjs-types generates it. */
export type Codec = {
  typeUrl: string
  encode(message: unknown, writer?: BinaryWriter): { finish(): Uint8Array }
  decode(bytes: Uint8Array): unknown
  fromJSON(json: unknown): unknown
  toJSON(message: unknown): unknown
}

const UNRECOGNIZED = -1
const ENUM_VALUES = Array.from({ length: 10 }, (_, value) => value)

/** Passes for any JSON: it has every key, is a list of one, and converts to an empty string or to zero. */
const ANYTHING: unknown = new Proxy([], {
  get(_, key) {
    if (key === 'map') return (convert: (item: unknown) => unknown) => [convert(ANYTHING)]
    return key === Symbol.toPrimitive || key === 'toString' ? () => '' : ANYTHING
  },
})

/**
 * cosmjs-types ships no descriptors, and an empty message does not say what its lists and optional fields
 * hold. So the codec is made to build a message that has one of everything, and the schema is read off that.
 */
export function schemaOf(codec: Codec): MessageSchema {
  const sample = codec.fromJSON(ANYTHING)
  const written = ENUM_VALUES.map((value) => codec.toJSON(withEnums(sample, value)))
  return describe(sample, written, '') as MessageSchema
}

/** `written` has this value as JSON, once for each value that an enum may have. */
function describe(sample: unknown, written: unknown[], path: string): Schema {
  const within = (key: string | number) => written.map((json) => jsonAt(json, key))
  if (typeof sample === 'string') return { kind: 'text' }
  if (typeof sample === 'boolean') return { kind: 'flag' }
  if (typeof sample === 'bigint') return { kind: 'long' }
  if (sample === UNRECOGNIZED) return { kind: 'enum', names: written.map(String) }
  if (typeof sample === 'number') return { kind: 'integer' }
  if (sample instanceof Uint8Array) return { kind: bytesKind(path) }
  if (Array.isArray(sample)) return { kind: 'list', item: describe(sample[0], within(0), path) }
  if (typeof written[0] === 'string') return { kind: 'timestamp' }
  const entries = Object.entries(sample as object)
  if (entries.map(([name]) => name).join() === 'typeUrl,value') return { kind: 'any' }
  const fields = entries.map(([name, value]) => [name, describe(value, within(name), `${path}.${name}`)])
  return { kind: 'message', fields: Object.fromEntries(fields) as MessageSchema['fields'] }
}

function bytesKind(path: string): 'bytes' | 'json' | 'packet' {
  if (path === '.packetData.data') return 'packet'
  return path === '.msg' || path === '.messages' ? 'json' : 'bytes'
}

function withEnums(sample: unknown, value: number): unknown {
  if (sample === UNRECOGNIZED) return value
  if (typeof sample !== 'object' || sample === null || sample instanceof Uint8Array) return sample
  if (Array.isArray(sample)) return sample.map((item) => withEnums(item, value))
  return Object.fromEntries(Object.entries(sample).map(([name, field]) => [name, withEnums(field, value)]))
}
