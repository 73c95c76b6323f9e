import { toBytes } from '../sdk/bytes'
import { VmError } from './ContractCode'
import { meterFunction } from './meterFunction'
import { OP, unsigned, WasmReader } from './WasmReader'

export const STEPS_EXPORT = 'docket:steps'

const SECTION = { custom: 0, table: 4, memory: 5, global: 6, export: 7, start: 8, code: 10 }
const HEADER_BYTES = 8
/** wasmd's own limits: 32 MiB, and the entries of a table. */
const MAX_PAGES = 512
const MAX_TABLE_ENTRIES = 2500
const MUTABLE_I32 = [0x7f, 1, 0x41, 0, OP.end]

type Part = ArrayLike<number>

/**
 * Rewrites a valid module so that it counts its steps in an exported global, and cannot grow
 * its memory past the chain's limit. Untrusted code then ends by itself in any thread, and at
 * the same place on every machine.
 */
export function boundBytecode(bytecode: Uint8Array): Uint8Array<ArrayBuffer> {
  const reader = new WasmReader(bytecode.subarray(HEADER_BYTES))
  const sections: [number, Uint8Array][] = []
  while (!reader.isDone) sections.push([reader.byte(), reader.sized()])
  const find = (id: number) => sections.find(([own]) => own === id)?.[1]
  if (find(SECTION.start)) throw new VmError('Wasm contract must not have a start function')

  // A contract imports no globals, so the new ones follow its own.
  const globals = new WasmReader(find(SECTION.global) ?? Uint8Array.of(0))
  const counter = globals.number()
  const rewritten = sections.flatMap(([id, content]) => {
    const own = new WasmReader(content)
    if (id === SECTION.custom || id === SECTION.global) return []
    if (id === SECTION.table) checkTable(own)
    if (id === SECTION.memory) return section(id, [boundMemory(own)])
    if (id === SECTION.code) return section(id, meterFunctions(own, counter))
    if (id !== SECTION.export) return section(id, [content])
    return [
      ...section(SECTION.global, [unsigned(counter + 2), globals.rest(), MUTABLE_I32, MUTABLE_I32]),
      ...section(id, [
        unsigned(own.number() + 1),
        own.rest(),
        ...sized([toBytes(STEPS_EXPORT)]),
        [3],
        unsigned(counter),
      ]),
    ]
  })
  return join([bytecode.subarray(0, HEADER_BYTES), ...rewritten])
}

const lengthOf = (parts: Part[]) => parts.reduce((sum, part) => sum + part.length, 0)
const sized = (parts: Part[]) => [unsigned(lengthOf(parts)), ...parts]
const section = (id: number, parts: Part[]) => [[id], ...sized(parts)]

function join(parts: Part[]): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(lengthOf(parts))
  parts.reduce((offset, part) => (bytes.set(part, offset), offset + part.length), 0)
  return bytes
}

function meterFunctions(reader: WasmReader, counter: number): Part[] {
  const count = reader.number()
  const bodies = Array.from({ length: count }, () => join(sized(meterFunction(reader.sized(), counter))))
  return [unsigned(count), ...bodies]
}

function boundMemory(reader: WasmReader): number[] {
  const [count, flags, pages] = [reader.number(), reader.byte(), reader.number()]
  if (count !== 1 || flags > 1 || pages > MAX_PAGES) {
    throw new VmError(`Wasm contract must contain exactly one memory, of at most ${MAX_PAGES} pages`)
  }
  return [1, 1, ...unsigned(pages), ...unsigned(MAX_PAGES)]
}

function checkTable(reader: WasmReader): void {
  const [count, , , entries] = [reader.number(), reader.byte(), reader.byte(), reader.number()]
  if (count > 1 || entries > MAX_TABLE_ENTRIES) {
    throw new VmError(`Wasm contract must not have more than one table, of ${MAX_TABLE_ENTRIES} entries`)
  }
}
