import { WasmReader } from '../vm/bytecode/WasmReader'
import { toText } from '../vm/sdk/bytes'

const SECTION = { code: 10, data: 11 }
const I32_CONST = 0x41
const LONGEST_NAME = 48
/** How far apart, counted in constants, a string's start and its length may be. */
const NEAR = 1
const MOST_WORDS = 3000
const MOST_SEGMENTS = 16

type Segment = { start: number; bytes: Uint8Array }

/**
 * The words in valid bytecode that could name a field. Rust stores its strings end to end, but a parser hands
 * each field's name to its errors as two constants: where it starts, and how long it is.
 */
export function wordsIn(bytecode: Uint8Array): string[] {
  const sections = new Map<number, Uint8Array>()
  const module = new WasmReader(bytecode.subarray(8))
  while (!module.isDone) sections.set(module.byte(), module.sized())
  const segments = readSegments(new WasmReader(sections.get(SECTION.data) ?? new Uint8Array()))
  const code = sections.get(SECTION.code) ?? new Uint8Array()

  const words = new Set<string>()
  const constants = readConstants(code)
  for (const [at, start] of constants.entries()) {
    const segment = start > LONGEST_NAME ? segments.findLast((one) => one.start <= start) : undefined
    const [first = 0] = segment?.bytes.subarray(start - segment.start) ?? []
    if (!segment || first < 0x61 || first > 0x7a) continue
    for (const length of constants.slice(Math.max(at - NEAR, 0), at + NEAR + 1)) {
      const word =
        length > LONGEST_NAME ? '' : toText(segment.bytes.subarray(start - segment.start).subarray(0, length))
      if (/^[a-z]\w+$/.test(word) && words.add(word).size >= MOST_WORDS) return [...words]
    }
  }
  return [...words]
}

/**
 * Every `i32.const` value in the code. Some matches are bytes of other instructions, which
 * only add useless words.
 */
function readConstants(code: Uint8Array): number[] {
  const reader = new WasmReader(code)
  const constants: number[] = []
  for (let at = code.indexOf(I32_CONST); at >= 0; at = code.indexOf(I32_CONST, reader.position)) {
    reader.position = at + 1
    constants.push(reader.number())
  }
  return constants
}

function readSegments(reader: WasmReader): Segment[] {
  const segments: Segment[] = []
  // Read only segments at a fixed address in memory 0, which are all that a compiler writes for a contract.
  for (
    let left = Math.min(reader.number(), MOST_SEGMENTS);
    left > 0 && reader.byte() === 0 && reader.byte() === I32_CONST;
    left--
  ) {
    const start = reader.number()
    reader.byte()
    segments.push({ start, bytes: reader.sized() })
  }
  return segments
}
