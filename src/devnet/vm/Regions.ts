import { VmError } from './ContractCode'

/** Passes bytes to and from an instance. A pointer leads to three 32-bit words: offset, capacity and length. */
export class Regions {
  constructor(private readonly exports: () => WebAssembly.Exports) {}

  read(pointer: number): Buffer {
    const header = this.slice(pointer >>> 0, 12)
    return Buffer.from(this.slice(header.readUInt32LE(0), header.readUInt32LE(8)))
  }

  write(pointer: number, bytes: Uint8Array): void {
    const header = this.slice(pointer >>> 0, 12)
    if (header.readUInt32LE(4) < bytes.length) throw new VmError('Region too small')
    this.slice(header.readUInt32LE(0), bytes.length).set(bytes)
    header.writeUInt32LE(bytes.length, 8)
  }

  /** Hands `bytes` to the contract in a region that it allocates. */
  pass(bytes: Uint8Array): number {
    const allocate = this.exports().allocate as (size: number) => number
    const pointer = allocate(bytes.length)
    this.write(pointer, bytes)
    return pointer
  }

  private slice(offset: number, length: number): Buffer {
    const { buffer } = this.exports().memory as WebAssembly.Memory
    if (offset + length > buffer.byteLength) throw new VmError('Region lies outside the memory')
    return Buffer.from(buffer, offset, length)
  }
}

/** Several values in one region: each is followed by its length. */
export function joinSections(sections: Uint8Array[]): Buffer {
  return Buffer.concat(
    sections.flatMap((section) => {
      const length = Buffer.alloc(4)
      length.writeUInt32BE(section.length)
      return [section, length]
    }),
  )
}

export function splitSections(bytes: Buffer): Buffer[] {
  const sections: Buffer[] = []
  for (let end = bytes.length - 4; end >= 0; end -= 4) {
    const length = bytes.readUInt32BE(end)
    sections.unshift(bytes.subarray(end - length, end))
    end -= length
  }
  return sections
}
