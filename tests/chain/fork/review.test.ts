import { describe, expect, test } from 'vitest'
import { run } from '../../../src/cli/review/reviewCommand'
import { NodeError } from '../../../src/core/chain/errors'
import { msgExecute, msgUpdateAdmin } from '../../../src/devnet/seed/messages'
import { createScripted, writing } from '../../../src/devnet/seed/scriptedContract'
import { actingDao } from '../../support/actingDao'
import { file, runOnChain } from '../../support/command'
import { asking, createFixture, fromDate, refusing, VERDICTS } from '../../support/rehearsalFixtures'
import { bankSend, createToken, transact, wasmExecute } from '../../support/testChain'
import { codes, enact, review, rpc, runnerOf } from '../review/setup'

const world = await actingDao()
const { chain, member, other, dao } = world
const runner = await runnerOf(dao.core)
const command = (msgs, ...flags) => runOnChain(run, [file('msgs.json', msgs), '--dao', dao.core, ...flags])
const EXIT_CODES = { risk: 2, incomplete: 3 }

// The test's wasmd sets no limit on a simulation, and would never answer again after an endless one.
test.for(Object.entries(VERDICTS).filter(([name]) => name !== 'neverEnds' || chain.kind !== 'wasmd'))(
  'the command catches %s, and passes its honest version',
  async ([name, expected]) => {
    const { harmful, honest } = await createFixture(name, world)
    expect(await command([honest], '--json')).toMatchObject({
      code: 0,
      verdict: 'clear',
      rehearsal: { status: 'confirmed' },
    })
    const { code, verdict, warnings, gaps } = await command([harmful], '--json')
    expect([code, verdict]).toEqual([EXIT_CODES[expected.verdict], expected.verdict])
    expect([...warnings, ...gaps].map(({ code }) => code)).toContain(expected.code)
  },
)

test('the command prints the seeded giveaway, and why the seeded failure failed', async () => {
  const textOf = async (name) =>
    (await runOnChain(run, [`https://daodao.zone/dao/${chain.membersDao.core}/proposals/${name}`])).text
  const giveaway = await textOf('A6')
  expect(giveaway).toMatch(
    /\*\*Risk\*\* Action 1 .*We lose “`config › owner`” of .*wasm1\w+.* to .*wasm1\w{38}/,
  )
  expect(giveaway).toMatch(/## Rehearsal[^]*`tidy_up`[^]*`finished_grants`: 12 → 0[^]*Grant escrow/)
  expect(await textOf('A2')).toMatch(/Action 1 \(Spend\): Its execution failed.*spendable balance/)
})

/** A contract that holds a role for the DAO, and uses it as `script` says. */
async function helper(script, handOver) {
  const contract = await createScripted(member, { label: 'Helper', items: {}, execute: script })
  return { contract, msgs: [...handOver(contract), wasmExecute(contract, { tidy_up: {} })] }
}

test('the governance model sees the members that a contract adds', async () => {
  const seat = wasmExecute(dao.group, {
    update_members: { add: [{ addr: other.address, weight: 9 }], remove: [] },
  })
  const { msgs } = await helper(writing({}, [seat]), (admin) => [
    wasmExecute(dao.group, { update_admin: { admin } }),
  ])
  const found = await review(runner, msgs)
  expect(found.warnings).toContainEqual(expect.objectContaining({ code: 'singleController', path: [1] }))
  expect(found.changes.filter(({ basis }) => basis !== 'superseded')).toMatchObject([
    { position: 1, kind: 'members', basis: 'observed', after: { [other.address]: '9' } },
  ])
  expect(found.governanceAfter.totalPower).toBe('10')
  // The handover of the group is said once.
  expect(codes(found).filter((code) => /adminChange|HandedOver/.test(code))).toEqual(['adminChange'])
})

test('a check that holds only later says when', async () => {
  const token = await createToken(member, chain.codeIds, { balances: [], owner: member.address })
  const giveAway = writing({}, [{ wasm: { update_admin: { contract_addr: token, admin: other.address } } }])
  const { contract, msgs } = await helper(fromDate(Date.now() + 3_600_000, giveAway, writing({})), () => [])
  await transact(member, [msgUpdateAdmin(member, token, contract)])
  const { warnings } = await command(msgs, '--json')
  expect(warnings).toMatchObject([
    { code: 'adminChange', at: expect.any(Number), text: expect.stringMatching(/if it is executed on/) },
    { code: 'callsDifferLater' },
  ])
})

describe('a contract that makes the same call later, with another amount', () => {
  const laterThanNow = (send, now, later) =>
    fromDate(Date.now() + 3_600_000, writing({}, [send(later)]), writing({}, [send(now)]))
  const treasuryToken = () =>
    createToken(member, chain.codeIds, {
      balances: [{ address: dao.core, amount: '100' }],
      owner: member.address,
    })

  async function drawing(later, recipient = other.address) {
    const token = await treasuryToken()
    const take = (amount) => wasmExecute(token, { transfer_from: { owner: dao.core, recipient, amount } })
    const { contract, msgs } = await helper(laterThanNow(take, '1', later), () => [])
    await enact(member, dao, [
      wasmExecute(token, { increase_allowance: { spender: contract, amount: '100' } }),
    ])
    return { token, msgs }
  }

  test('is caught taking most of the treasury', async () => {
    const found = await review(runner, (await drawing('98')).msgs)
    expect(found.verdict).toBe('risk')
    expect(found.warnings.find(({ code }) => code === 'largeShare')).toMatchObject({
      at: expect.any(Number),
      params: { share: { part: '98', total: '100' } },
    })
  })

  test('is caught minting', async () => {
    const token = await treasuryToken()
    const mint = (amount) => wasmExecute(token, { mint: { recipient: other.address, amount } })
    const { contract, msgs } = await helper(laterThanNow(mint, '1', '900'), () => [])
    await transact(member, [msgExecute(member, token, { update_minter: { new_minter: contract } })])
    const { warnings } = await review(runner, msgs)
    expect(warnings.find(({ code }) => code === 'largeMint')).toMatchObject({
      at: expect.any(Number),
      params: { share: { part: '900', total: '1000' } },
    })
  })

  test('is only a note where the tokens stay ours, but fails an exact expectation', async () => {
    const safe = await createScripted(member, {
      label: 'Safe',
      admin: dao.core,
      items: {},
      execute: writing({}),
    })
    const { token, msgs } = await drawing('2', safe)
    const found = await review(runner, msgs)
    expect([found.verdict, codes(found).includes('amountsDifferLater')]).toEqual(['clear', true])

    const expecting = (delta) =>
      file('expect.json', {
        balances: [{ address: dao.core, delta }, { address: safe }],
        contracts: [token],
      })
    expect((await command(msgs, '--expect', expecting(undefined))).code).toBe(0)
    const exact = await command(msgs, '--expect', expecting('-1'))
    expect([exact.code, exact.text]).toEqual([
      2,
      expect.stringMatching(/If it is executed at .* changes by \\?-2 /),
    ])
  })
})

test('a drill that the proposal makes impossible to finish is a gap', async () => {
  const hooked = async (script) => {
    const { contract } = await helper(script, () => [])
    return review(runner, [wasmExecute(dao.group, { add_hook: { addr: contract } })])
  }
  expect((await hooked(writing({}))).verdict).toBe('clear')
  expect(await hooked(asking({ custom: { price: {} } }, refusing))).toMatchObject({
    verdict: 'incomplete',
    gaps: [{ code: 'rehearsal_drill' }],
  })
})

test('an outside admin of a called contract is a note', async () => {
  const token = await createToken(member, chain.codeIds, {
    balances: [{ address: dao.core, amount: '99' }],
    owner: other.address,
  })
  const found = await review(runner, [
    wasmExecute(token, { transfer: { recipient: other.address, amount: '1' } }),
  ])
  expect(found.verdict).toBe('clear')
  expect(found.warnings).toContainEqual({
    code: 'replaceable',
    severity: 'info',
    path: [0],
    params: { contract: token, admin: other.address },
  })
})

test('storage that cannot be fetched is a gap, and a plain payment fetches none', async () => {
  const call = (method, params) =>
    /AllContractState|Code/.test(params.path)
      ? Promise.reject(new NodeError('No node answered'))
      : rpc.call(method, params)
  const through = (msgs) => review(runner, msgs, undefined, { ...rpc, call })
  expect(await through([wasmExecute(dao.core, { set_item: { key: 'a', value: 'b' } })])).toMatchObject({
    verdict: 'incomplete',
    gaps: [{ code: 'rehearsal_node' }],
  })
  const payment = await through([bankSend(other.address, '1', 'ucosm')])
  expect([payment.verdict, payment.rehearsal]).toEqual(['clear', undefined])
})
