import {
  argument,
  assembleContract,
  call,
  constant,
  END,
  HEADER,
  type Region,
  store,
} from '../../../../src/devnet/seed/assembleContract'
import { instantiate, upload } from '../../../../src/devnet/seed/contracts'

// A CosmWasm contract small enough to assemble here, so that tests can ask anything of a node with no compiler:
//   execute  returns its message, which is thus the response that the test wants
//   reply    stores the reply under the key "last", and sets the data to "reply"
//   migrate  sends its message as a query to the chain, and stores the answer under "last"

const [WRAP, UNREACHABLE] = [0xa7, 0x00]
const FOREVER = [0x03, 0x40, 0x0c, 0, END]

/** The message that makes a probe respond with these fields. */
export const respond = (fields = {}) => ({ ok: { messages: [], attributes: [], events: [], ...fields } })

export const subMessage = (msg, reply_on = 'never', more = {}) => ({ id: 7, msg, reply_on, ...more })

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

const assemble = (execute: Body) =>
  assembleContract((region) => {
    const remember = (value: number[]) => [...region('last'), ...value, ...call('db_write')]
    return {
      instantiate: [...remember(argument(2)), ...region(JSON.stringify(respond()))],
      execute: execute(region),
      reply: [...remember(argument(1)), ...region(JSON.stringify(respond({ data: btoa('reply') })))],
      migrate: [...remember([...argument(1), ...call('query_chain')]), ...region(JSON.stringify(respond()))],
    }
  })

/** Stores a probe and makes `count` contracts of it, with `owner` as their admin. */
export async function createProbes(owner, count = 1, execute: Body = () => argument(2)) {
  const [codeId] = await upload(owner, [assemble(execute)])
  const probes: string[] = []
  while (probes.length < count) {
    probes.push(await instantiate(owner, { codeId, label: 'probe', msg: {}, admin: owner.address }))
  }
  return { codeId, probes }
}
