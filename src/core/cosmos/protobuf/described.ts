import { BinaryReader, BinaryWriter } from 'cosmjs-types/binary'
import { exactWriter } from './exactWriter'
import type { Codec } from './schema'

type Values = Record<string, unknown>
const VARINT = 0
const LENGTH_DELIMITED = 2

type Scalar = {
  wireType: number
  from(json: unknown): unknown
  write(writer: BinaryWriter, value: unknown): unknown
  read(reader: BinaryReader): unknown
  unset: unknown
}

export const TEXT: Scalar = {
  wireType: LENGTH_DELIMITED,
  unset: '',
  from: String,
  write: (writer, value) => writer.string(String(value)),
  read: (reader) => reader.string(),
}
export const FLAG: Scalar = {
  wireType: VARINT,
  unset: false,
  from: Boolean,
  write: (writer) => writer.bool(true),
  read: (reader) => reader.bool(),
}
export const UINT32: Scalar = {
  wireType: VARINT,
  unset: 0,
  from: Number,
  write: (writer, value) => writer.uint32(Number(value)),
  read: (reader) => reader.uint32(),
}
export const UINT64: Scalar = {
  wireType: VARINT,
  unset: 0n,
  from: (json) => BigInt(String(json)),
  write: (writer, value) => writer.uint64(BigInt(String(value))),
  read: (reader) => reader.uint64(),
}

/** A scalar, a message, or a list of messages. */
type FieldType = Scalar | Codec | [Codec]

/** A codec for a message whose fields are numbered from 1 in the order given. */
export function described(typeUrl: string, fields: Record<string, FieldType>): Codec {
  const entries = Object.entries(fields)
  const mapFields = (map: (type: FieldType, key: string) => unknown): Values =>
    Object.fromEntries(entries.map(([key, type]) => [key, map(type, key)]))
  const convert = (method: 'fromJSON' | 'toJSON') => (from: Values) =>
    mapFields((type, key) => {
      if (Array.isArray(type)) return (from[key] as unknown[]).map((item) => type[0][method](item))
      return 'wireType' in type ? type.from(from[key]) : type[method](from[key])
    })

  return {
    typeUrl,
    fromJSON: convert('fromJSON'),
    toJSON: convert('toJSON'),
    encode(message: Values, writer = exactWriter()) {
      for (const [index, [key, type]] of entries.entries()) {
        const one = Array.isArray(type) ? type[0] : type
        const tag = (index + 1) << 3
        for (const value of [message[key]].flat().filter(Boolean)) {
          if ('wireType' in one) one.write(writer.uint32(tag | one.wireType), value)
          else writer.uint32(tag | LENGTH_DELIMITED).bytes(one.encode(value, exactWriter()).finish())
        }
      }
      return writer
    },
    decode(bytes) {
      const reader = new BinaryReader(bytes)
      const message = mapFields((type) =>
        Array.isArray(type) ? [] : 'unset' in type ? type.unset : undefined,
      )
      while (reader.pos < reader.len) {
        const entry = entries[(reader.uint32() >>> 3) - 1]
        if (!entry) throw new Error(`${typeUrl} has no such field`)
        const [key, type] = entry
        if (Array.isArray(type)) (message[key] as unknown[]).push(type[0].decode(reader.bytes()))
        else message[key] = 'wireType' in type ? type.read(reader) : type.decode(reader.bytes())
      }
      return message
    },
  }
}
