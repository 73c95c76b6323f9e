import { WasmReader } from '../bytecode/WasmReader'
import { toText } from '../sdk/bytes'

const HEADER_BYTES = 8
const CUSTOM_SECTION = 0

/** The version of its storage that a contract declares with `#[migrate_version(…)]`. */
export function migrateVersionOf(bytecode: Uint8Array): bigint | undefined {
  const reader = new WasmReader(bytecode.subarray(HEADER_BYTES))
  while (!reader.isDone) {
    const [id, section] = [reader.byte(), new WasmReader(reader.sized())]
    if (id !== CUSTOM_SECTION || toText(section.sized()) !== 'cw_migrate_version') continue
    const digits = toText(section.rest())
    return /^\+?\d{1,20}$/.test(digits) ? BigInt(digits) : undefined
  }
  return undefined
}
