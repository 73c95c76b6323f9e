// Enough of an assembler to make small CosmWasm contracts where there is no compiler.

export type Instructions = number[]

/** Puts constant bytes into the contract, and gives the instruction that points at them. */
export type Region = (bytes: Uint8Array | string) => Instructions

const unsigned = (n: number): Instructions => (n < 0x80 ? [n] : [(n & 0x7f) | 0x80, ...unsigned(n >> 7)])
const signed = (n: number): Instructions => (n < 0x40 ? [n] : [(n & 0x7f) | 0x80, ...signed(n >> 7)])
const sized = (bytes: Instructions) => [...unsigned(bytes.length), ...bytes]
const section = (id: number, items: Instructions[]) => [
  id,
  ...sized([...unsigned(items.length), ...items.flat()]),
]
const text = (value: string) => sized([...Buffer.from(value)])
const words = (...values: number[]) => [...new Uint8Array(Uint32Array.from(values).buffer)]

export const [END, ADD] = [0x0b, 0x6a]
const [I32, I64, AND] = [0x7f, 0x7e, 0x71]
const GET_HEAP = [0x23, 0]
const SET_HEAP = [0x24, 0]
export const constant = (n: number) => [0x41, ...signed(n)]
export const argument = (index: number) => [0x20, index]
export const store = (offset: number) => [0x36, 2, offset]
const signature = (count: number, ...results: number[]) => [
  0x60,
  ...sized(Array<number>(count).fill(I32)),
  ...sized(results),
]

const IMPORTS = {
  db_read: signature(1, I32),
  db_write: signature(2),
  query_chain: signature(1, I32),
  abort: signature(1),
  secp256k1_verify: signature(3, I32),
  secp256r1_verify: signature(3, I32),
  ed25519_verify: signature(3, I32),
  ed25519_batch_verify: signature(3, I32),
  secp256k1_recover_pubkey: signature(3, I64),
}
const EXPORTS = {
  interface_version_8: signature(0),
  allocate: signature(1, I32),
  deallocate: signature(1),
  instantiate: signature(3, I32),
  execute: signature(3, I32),
  reply: signature(2, I32),
  migrate: signature(2, I32),
  query: signature(2, I32),
}
const FUNCTIONS = Object.keys({ ...IMPORTS, ...EXPORTS })
export const call = (name: string) => [0x10, FUNCTIONS.indexOf(name)]

const DATA_START = 16
/** A region's offset, capacity and length come before its bytes. */
export const HEADER = 12

const ALLOCATE = [
  [GET_HEAP, GET_HEAP, constant(HEADER), ADD, store(0)],
  [GET_HEAP, argument(0), store(4)],
  // Leaves the pointer as the result, and moves the heap past the region to a multiple of four.
  [GET_HEAP, GET_HEAP, argument(0), ADD, constant(HEADER + 3), ADD, constant(0xfffffc), AND, SET_HEAP],
].flat(2)

/**
 * Each body leaves the region of its result. With a `migrateVersion`, `migrate` is told of
 * the old one in a third argument.
 */
export function assembleContract(
  bodies: (region: Region) => Record<'instantiate' | 'execute' | 'reply' | 'migrate', Instructions> & {
    query?: Instructions
    sudo?: Instructions
  },
  migrateVersion?: number,
): Uint8Array {
  const data: number[] = []
  const region: Region = (content) => {
    const bytes = Buffer.from(content)
    const pointer = DATA_START + data.length
    data.push(
      ...words(pointer + HEADER, bytes.length, bytes.length),
      ...bytes,
      ...new Uint8Array(-bytes.length & 3),
    )
    return constant(pointer)
  }
  const code: Partial<Record<string, Instructions>> = {
    interface_version_8: [],
    allocate: ALLOCATE,
    deallocate: [],
    ...bodies(region),
  }
  const indexOf = (name: string) => FUNCTIONS.indexOf(name)
  const exported = [...Object.keys(EXPORTS), 'sudo'].filter((name) => code[name])
  const isVersioned = migrateVersion !== undefined
  const typeOf = (name: string) =>
    indexOf(name === 'sudo' ? 'reply' : name === 'migrate' && isVersioned ? 'execute' : name)
  const firstOwn = Object.keys(IMPORTS).length
  return Uint8Array.from([
    ...[0x00, 0x61, 0x73, 0x6d, 1, 0, 0, 0],
    ...section(1, Object.values({ ...IMPORTS, ...EXPORTS })),
    ...section(
      2,
      Object.keys(IMPORTS).map((name) => [...text('env'), ...text(name), 0, indexOf(name)]),
    ),
    ...section(
      3,
      exported.map((name) => [typeOf(name)]),
    ),
    ...section(5, [[0, 16]]),
    ...section(6, [[I32, 1, ...constant(DATA_START + data.length), END]]),
    ...section(7, [
      [...text('memory'), 2, 0],
      ...exported.map((name, rank) => [...text(name), 0, firstOwn + rank]),
    ]),
    ...section(
      10,
      exported.map((name) => sized([0, ...(code[name] ?? []), END])),
    ),
    ...section(11, [[0, ...constant(DATA_START), END, ...sized(data)]]),
    ...(isVersioned
      ? [0, ...sized([...text('cw_migrate_version'), ...Buffer.from(`${migrateVersion}`)])]
      : []),
  ])
}
