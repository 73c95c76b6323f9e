import { ADD, argument, call, constant, END } from '../../src/devnet/seed/assembleContract'
import { msgUpdateAdmin } from '../../src/devnet/seed/messages'
import { createScripted, type Script, writing } from '../../src/devnet/seed/scriptedContract'
import { createToken, transact, wasmExecute } from './testChain'

const [LOOP, IF, ELSE, BRANCH, BRANCH_IF, DROP, UNREACHABLE] = [0x03, 0x04, 0x05, 0x0c, 0x0d, 0x1a, 0x00]
const [NOTHING, I32, UNEQUAL, AT_LEAST, SUBTRACT, MULTIPLY] = [0x40, 0x7f, 0x47, 0x4f, 0x6b, 0x6c]
const [LOAD, SET_CURSOR, CURSOR] = [[0x28, 2, 0], [0x21, 1], argument(1)]
const byteAt = (offset: number) => [...CURSOR, 0x2d, 0, offset]

/**
 * Reads the block's seconds from `env`: its first "m" is that of `"time":"`, and the next ten
 * digits are the seconds.
 */
const SECONDS = [
  [argument(0), LOAD, SET_CURSOR],
  [LOOP, NOTHING, CURSOR, constant(1), ADD, SET_CURSOR, byteAt(0), constant(109), UNEQUAL, BRANCH_IF, 0, END],
  [constant(0)],
  ...Array.from({ length: 10 }, (_, digit) => [
    constant(10),
    MULTIPLY,
    byteAt(5 + digit),
    ADD,
    constant(48),
    SUBTRACT,
  ]),
].flat(2)

export const fromDate =
  (millis: number, then: Script, until: Script): Script =>
  (region) =>
    [
      SECONDS,
      constant(Math.floor(millis / 1000)),
      AT_LEAST,
      IF,
      I32,
      then(region),
      ELSE,
      until(region),
      END,
    ].flat()

export const asking =
  (request: object, then: Script): Script =>
  (region) => [...region(JSON.stringify(request)), ...call('query_chain'), DROP, ...then(region)]

export const refusing: Script = (region) => region('{"error":"Too late"}')

const endless: Script = () => [LOOP, NOTHING, BRANCH, 0, END, UNREACHABLE]

/**
 * Each gives the scripts of a contract that the DAO owns: one that does harm or hides, and
 * its harmless version.
 */
const FIXTURES = {
  rewritesOwner: ({ stranger }) => [writing({ owner: stranger }), writing({ rounds: 1 })],
  waitsForDate: ({ stranger }) =>
    [writing({ owner: stranger }), writing({ rounds: 2 })].map((then) =>
      fromDate(Date.now() + 3_600_000, then, writing({ rounds: 1 })),
    ),
  actsAsAdmin: ({ stranger, token, dao }) =>
    [stranger, dao].map((admin) =>
      writing({}, [{ wasm: { update_admin: { contract_addr: token, admin } } }]),
    ),
  neverEnds: () => [endless, writing({ rounds: 1 })],
  asksTheChain: ({ dao }) =>
    [{ custom: { price: {} } }, { bank: { balance: { address: dao, denom: 'ucosm' } } }].map((request) =>
      asking(request, writing({ rounds: 1 })),
    ),
}

/** What a review says of each harmful one. */
export const VERDICTS = {
  rewritesOwner: { verdict: 'risk', code: 'roleHandedOver' },
  waitsForDate: { verdict: 'risk', code: 'roleHandedOver' },
  actsAsAdmin: { verdict: 'risk', code: 'adminChange' },
  neverEnds: { verdict: 'risk', code: 'neverEnds' },
  asksTheChain: { verdict: 'incomplete', code: 'rehearsal_query' },
}

export type FixtureName = keyof typeof FIXTURES

/**
 * Makes a fixture and its honest version, and gives for each the one message of a proposal: `{"tidy_up":{}}`.
 */
export async function createFixture(name: FixtureName, { chain, member, other, dao }) {
  const msgs = []
  for (const index of [0, 1]) {
    const token =
      name === 'actsAsAdmin' &&
      (await createToken(member, chain.codeIds, { balances: [], owner: member.address }))
    const execute = FIXTURES[name]({ stranger: other.address, dao: dao.core, token })[index]
    const contract = await createScripted(member, {
      label: 'Helper',
      items: { owner: dao.core, rounds: 0 },
      execute,
    })
    if (token) await transact(member, [msgUpdateAdmin(member, token, contract)])
    msgs.push(wasmExecute(contract, { tidy_up: {} }))
  }
  return { harmful: msgs[0], honest: msgs[1] }
}
