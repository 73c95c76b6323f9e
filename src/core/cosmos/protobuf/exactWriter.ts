import { BinaryWriter } from 'cosmjs-types/binary'

/**
 * cosmjs-types 0.11 garbles 64-bit numbers from 2^31 up to 2^32, which as seconds are the years 2038 to 2106.
 * Its 32-bit writer gives the right bytes for them.
 */
export function exactWriter(): BinaryWriter {
  const writer = BinaryWriter.create()
  const writeLong = writer.int64.bind(writer)
  writer.int64 = writer.uint64 = (value) => {
    const fits32Bits = BigInt(value) >= 0n && BigInt(value) < 2n ** 32n
    return fits32Bits ? writer.uint32(Number(value)) : writeLong(value)
  }
  return writer
}
