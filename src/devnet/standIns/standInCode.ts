export type StandInName = 'dao-dao-core' | 'dao-proposal-single' | 'dao-voting-cw4'

const WASM_HEADER = [0x00, 0x61, 0x73, 0x6d, 0x01, 0x00, 0x00, 0x00]
const CUSTOM_SECTION = 0

/** The bytes to upload for a stand-in: an empty WebAssembly module that names it. Only the devnet takes them. */
export function standInCode(name: StandInName): Uint8Array {
  const label = Buffer.from(`docket-stand-in:${name}`)
  return Uint8Array.from([...WASM_HEADER, CUSTOM_SECTION, label.length + 1, label.length, ...label])
}
