import { toBytes, toText } from '../../core/vm/sdk/bytes'

/** The contracts that the example plugins serve. */
export const EXAMPLE_CONTRACTS = [
  'admin-list',
  'counter',
  'epoch-clock',
  'epoch-hooks',
  'name-service',
  'native-minter',
] as const

export const STAND_IN_NAMES = [
  'dao-dao-core',
  'dao-proposal-single',
  'dao-voting-cw4',
  ...EXAMPLE_CONTRACTS,
] as const

export type StandInName = (typeof STAND_IN_NAMES)[number]

const WASM_HEADER = [0x00, 0x61, 0x73, 0x6d, 0x01, 0x00, 0x00, 0x00]
const CUSTOM_SECTION = 0
const MARKER = 'docket-stand-in:'

/** The bech32 prefix of the devnet, which is the only one that a stand-in sees. */
export const STAND_IN_PREFIX = 'wasm'

/**
 * The bytes to upload for a stand-in: an empty WebAssembly module that names it. Only the devnet takes them.
 */
export function standInCode(name: StandInName): Uint8Array {
  const label = toBytes(MARKER + name)
  return Uint8Array.from([...WASM_HEADER, CUSTOM_SECTION, label.length + 1, label.length, ...label])
}

/** A cheap test of whether bytecode names a stand-in, which loads none of them. */
export const mayBeStandIn = (bytecode: Uint8Array) =>
  bytecode.length < 100 && toText(bytecode).includes(MARKER)
