import { instantiate, upload } from '../../../../src/devnet/seed/contracts'

// A CosmWasm contract small enough to assemble here, so that tests can ask anything of a node with no compiler:
//   execute  returns its message, which is thus the response that the test wants
//   reply    stores the reply under the key "last", and sets the data to "reply"
//   migrate  sends its message as a query to the chain, and stores the answer under "last"

const unsigned = (n: number): number[] => (n < 0x80 ? [n] : [(n & 0x7f) | 0x80, ...unsigned(n >> 7)])
const signed = (n: number): number[] => (n < 0x40 ? [n] : [(n & 0x7f) | 0x80, ...signed(n >> 7)])
const sized = (bytes: number[]) => [...unsigned(bytes.length), ...bytes]
const vector = (items: number[][]) => [...unsigned(items.length), ...items.flat()]
const section = (id: number, items: number[][]) => [id, ...sized(vector(items))]
const text = (value: string) => sized([...Buffer.from(value)])
const words = (...values: number[]) => [...new Uint8Array(Uint32Array.from(values).buffer)]

const [I32, I64, END, ADD, WRAP, UNREACHABLE] = [0x7f, 0x7e, 0x0b, 0x6a, 0xa7, 0x00]
const constant = (n: number) => [0x41, ...signed(n)]
const argument = (index: number) => [0x20, index]
const store = (offset: number) => [0x36, 2, offset]
const [GET_HEAP, SET_HEAP, FOREVER] = [
  [0x23, 0],
  [0x24, 0],
  [0x03, 0x40, 0x0c, 0, END],
]
const signature = (count: number, ...results: number[]) => [
  0x60,
  ...sized(Array(count).fill(I32)),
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
}
const FUNCTIONS = Object.keys({ ...IMPORTS, ...EXPORTS })
const call = (name: string) => [0x10, FUNCTIONS.indexOf(name)]

const DATA_START = 16
const HEADER = 12

/** The message that makes a probe respond with these fields. */
export const respond = (fields = {}) => ({ ok: { messages: [], attributes: [], events: [], ...fields } })

export const subMessage = (msg, reply_on = 'never', more = {}) => ({ id: 7, msg, reply_on, ...more })

/** `Region` puts constant bytes into the contract, and gives the instruction that points at them. */
type Region = (bytes: Uint8Array | string) => number[]
type Body = (region: Region) => number[]

/** Other bodies for `execute`. */
export const bodies = {
  loop: () => [...FOREVER, UNREACHABLE],
  recurse: () => [...argument(0), ...argument(1), ...argument(2), ...call('execute')],
  /** Returns the message that the contract was instantiated with. */
  replay: (region: Region) => [...region('last'), ...call('db_read')],
  abort: (region: Region) => [...region('out of luck'), ...call('abort'), UNREACHABLE],
  /** Stores what each import answers under its index: a 32-bit code, or the key that it recovered. */
  crypto: (calls) => (region: Region) => [
    ...calls.flatMap(([name, ...args], index) => {
      const answer = [
        ...args.flatMap((arg) => (typeof arg === 'number' ? constant(arg) : region(arg))),
        ...call(name),
      ]
      const code = region(new Uint8Array(4))
      const value = name.includes('recover')
        ? [...answer, WRAP]
        : [...code, ...answer, ...store(HEADER), ...code]
      return [...region(String(index)), ...value, ...call('db_write')]
    }),
    ...argument(2),
  ],
}

function assemble(execute: Body): Uint8Array {
  const data: number[] = []
  const region: Region = (content) => {
    const bytes = Buffer.from(content)
    const pointer = DATA_START + data.length
    data.push(
      ...words(pointer + HEADER, bytes.length, bytes.length),
      ...bytes,
      ...Array(-bytes.length & 3).fill(0),
    )
    return constant(pointer)
  }
  const remember = (value: number[]) => [...region('last'), ...value, ...call('db_write')]
  const code = {
    interface_version_8: [],
    allocate: [
      [GET_HEAP, GET_HEAP, constant(HEADER), ADD, store(0)],
      [GET_HEAP, argument(0), store(4)],
      // Leaves the pointer as the result, and moves the heap past the region to a multiple of four.
      [GET_HEAP, GET_HEAP, argument(0), ADD, constant(HEADER + 3), ADD, constant(0xfffffc), 0x71, SET_HEAP],
    ].flat(2),
    deallocate: [],
    instantiate: [...remember(argument(2)), ...region(JSON.stringify(respond()))],
    execute: execute(region),
    reply: [...remember(argument(1)), ...region(JSON.stringify(respond({ data: btoa('reply') })))],
    migrate: [...remember([...argument(1), ...call('query_chain')]), ...region(JSON.stringify(respond()))],
  }
  const indexOf = (name: string) => FUNCTIONS.indexOf(name)
  const exported = Object.keys(EXPORTS)
  return Uint8Array.from([
    ...[0x00, 0x61, 0x73, 0x6d, 1, 0, 0, 0],
    ...section(1, Object.values({ ...IMPORTS, ...EXPORTS })),
    ...section(
      2,
      Object.keys(IMPORTS).map((name) => [...text('env'), ...text(name), 0, indexOf(name)]),
    ),
    ...section(
      3,
      exported.map((name) => [indexOf(name)]),
    ),
    ...section(5, [[0, 16]]),
    ...section(6, [[I32, 1, ...constant(DATA_START + data.length), END]]),
    ...section(7, [[...text('memory'), 2, 0], ...exported.map((name) => [...text(name), 0, indexOf(name)])]),
    ...section(
      10,
      exported.map((name) => sized([0, ...code[name], END])),
    ),
    ...section(11, [[0, ...constant(DATA_START), END, ...sized(data)]]),
  ])
}

/** Stores a probe and makes `count` contracts of it, with `owner` as their admin. */
export async function createProbes(owner, count = 1, execute: Body = () => argument(2)) {
  const [codeId] = await upload(owner, [assemble(execute)])
  const probes: string[] = []
  while (probes.length < count) {
    probes.push(await instantiate(owner, { codeId, label: 'probe', msg: {}, admin: owner.address }))
  }
  return { codeId, probes }
}
