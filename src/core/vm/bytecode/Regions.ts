import { concatBytes, viewOf } from '../sdk/bytes'
import { VmError } from './ContractCode'

/**
 * Passes bytes to and from an instance. A pointer leads to three 32-bit words: offset, capacity and length.
 */
export class Regions {
  /** How many bytes have gone either way. */
  copied = 0

  constructor(private readonly exports: () => WebAssembly.Exports) {}

  read(pointer: number): Uint8Array {
    const header = viewOf(this.slice(pointer >>> 0, 12))
    return this.slice(header.getUint32(0, true), header.getUint32(8, true)).slice()
  }

  write(pointer: number, bytes: Uint8Array): void {
    const header = viewOf(this.slice(pointer >>> 0, 12))
    if (header.getUint32(4, true) < bytes.length) throw new VmError('Region too small')
    this.slice(header.getUint32(0, true), bytes.length).set(bytes)
    header.setUint32(8, bytes.length, true)
  }

  /** Hands `bytes` to the contract in a region that it allocates. */
  pass(bytes: Uint8Array): number {
    const { allocate } = this.exports()
    if (typeof allocate !== 'function') throw new VmError('The export "allocate" is no function')
    const pointer = allocate(bytes.length) as number
    this.write(pointer, bytes)
    return pointer
  }

  private slice(offset: number, length: number): Uint8Array {
    const { buffer } = this.exports().memory as WebAssembly.Memory
    if (offset + length > buffer.byteLength) throw new VmError('Region lies outside the memory')
    this.copied += length
    return new Uint8Array(buffer, offset, length)
  }
}

/** Several values in one region: each is followed by its length. */
export function joinSections(sections: Uint8Array[]): Uint8Array {
  return concatBytes(
    ...sections.flatMap((section) => {
      const length = new Uint8Array(4)
      viewOf(length).setUint32(0, section.length)
      return [section, length]
    }),
  )
}

export function splitSections(bytes: Uint8Array): Uint8Array[] {
  const sections: Uint8Array[] = []
  for (let end = bytes.length - 4; end >= 0; end -= 4) {
    const length = viewOf(bytes).getUint32(end)
    sections.push(bytes.subarray(end - length, end))
    end -= length
  }
  return sections.reverse()
}
