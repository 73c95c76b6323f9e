import { VmError } from './ContractCode'

/**
 * WebAssembly's variable-length integers. The signed form is needed here only for numbers
 * that are not negative.
 */
export const unsigned = (n: number): number[] => (n < 0x80 ? [n] : [(n & 0x7f) | 0x80, ...unsigned(n >> 7)])
export const signed = (n: number): number[] => (n < 0x40 ? [n] : [(n & 0x7f) | 0x80, ...signed(n >> 7)])

export const OP = { block: 0x02, loop: 0x03, if: 0x04, end: 0x0b, grow: 0x40, bulk: 0xfc }

/** Walks a module that the engine has found valid. */
export class WasmReader {
  position = 0

  constructor(readonly bytes: Uint8Array) {}

  get isDone(): boolean {
    return this.position >= this.bytes.length
  }

  byte(): number {
    return this.bytes[this.position++] ?? 0
  }

  number(): number {
    let value = 0
    for (let scale = 1; ; scale *= 0x80) {
      const byte = this.byte()
      value += (byte & 0x7f) * scale
      if (byte < 0x80) return value
    }
  }

  /** Reads a length, and then that many bytes. */
  sized(): Uint8Array {
    const length = this.number()
    return this.bytes.subarray(this.position, (this.position += length))
  }

  rest(): Uint8Array {
    return this.bytes.subarray(this.position)
  }

  /**
   * Passes over one instruction and gives its opcode. Refuses what no chain runs, such as SIMD and threads.
   */
  instruction(): number {
    const op = this.byte()
    if (op === 0x43 || op === 0x44) this.position += op === 0x43 ? 4 : 8
    // Apart from copying and filling memory, this family of instructions only converts floats.
    else if (op === OP.bulk) return this.bulkInstruction()
    else for (let count = this.operandCount(op); count > 0; count--) this.number()
    return op
  }

  private bulkInstruction(): number {
    const kind = this.number()
    if (kind < 8) return 0x01
    if (kind !== 10 && kind !== 11) throw new VmError(`Unsupported instruction 0xfc ${kind}`)
    if (kind === 10) this.number()
    this.number()
    return OP.bulk
  }

  private operandCount(op: number): number {
    if (op >= 0x45 && op <= 0xc4) return 0
    if ((op >= 0x20 && op <= 0x24) || (op >= 0x3f && op <= 0x42)) return 1
    if ((op >= 0x28 && op <= 0x3e) || op === 0x11) return 2
    if (op === 0x0e) return this.number() + 1
    if ([0x02, 0x03, 0x04, 0x0c, 0x0d, 0x10].includes(op)) return 1
    if ([0x00, 0x01, 0x05, 0x0b, 0x0f, 0x1a, 0x1b].includes(op)) return 0
    throw new VmError(`Unsupported instruction 0x${op.toString(16)}`)
  }
}
