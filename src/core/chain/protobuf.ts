import { BinaryReader } from 'cosmjs-types/binary'

const VARINT = 0
const LENGTH_DELIMITED = 2

// Reads protobuf by field number, for messages whose generated codecs would bring every CometBFT type into
// the bundle.

/** Every value of a bytes, string or message field. */
export function bytesFields(message: Uint8Array, field: number): Uint8Array[] {
  return readFields(message, field, LENGTH_DELIMITED, (reader) => reader.bytes())
}

export function bytesField(message: Uint8Array, field: number): Uint8Array {
  return bytesFields(message, field).at(-1) ?? new Uint8Array()
}

export function uint64Field(message: Uint8Array, field: number): bigint {
  return readFields(message, field, VARINT, (reader) => reader.uint64()).at(-1) ?? 0n
}

function readFields<T>(
  message: Uint8Array,
  field: number,
  wireType: number,
  read: (reader: BinaryReader) => T,
): T[] {
  const reader = new BinaryReader(message)
  const values: T[] = []
  while (reader.pos < reader.len) {
    const tag = reader.uint32()
    if (tag === ((field << 3) | wireType)) values.push(read(reader))
    else reader.skipType(tag & 7)
  }
  return values
}
