import { toBase64, toUtf8 } from '@cosmjs/encoding'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { NodeError, QueryError } from '../../../src/core/chain/errors'
import { exampleAddress } from '../../../src/core/cosmos/address'
import { bankSend, createMembersDao, createToken, wasmExecute } from '../../support/testChain'
import { chain, codes, review, rpc, runnerOf } from './setup'

const [member, other] = await chain.newAccounts(2)
const members = [member, other].map(({ address }) => ({ addr: address, weight: 1 }))
const dao = await createMembersDao(member, chain.codeIds, { members })
const runner = await runnerOf(dao.core)
const config = await chain.client.queryContractSmart(dao.proposalModule, { config: {} })
const stranger = (seed) => exampleAddress('wasm', seed)
const seat = (weight, ...seeds) =>
  wasmExecute(dao.group, {
    update_members: { add: seeds.map((seed) => ({ addr: stranger(seed), weight })), remove: [] },
  })
const answer = (value) => ({ response: { code: 0, log: '', value: toBase64(value), height: '1' } })

const FAILURES = {
  noAnswer: () => Promise.reject(new NodeError('No node answered')),
  internalError: () => Promise.reject(new QueryError(-32603, 'Internal error')),
  abciError: async () => ({ response: { code: 1, log: 'internal', value: '', height: '1' } }),
  unreadableBytes: async (noise) => answer(noise),
  noBytes: async () => answer(new Uint8Array()),
  wrongShape: async () => ({ response: 7 }),
}

/** The node, which is asked each question once, with `interfere` between it and the review. */
function replaying() {
  const answers = new Map()
  const through = (interfere) => ({
    ...rpc,
    call(method, params) {
      const key = JSON.stringify([method, params])
      const failure = interfere(key, params)
      if (!failure && !answers.has(key)) answers.set(key, rpc.call(method, params))
      return failure ?? answers.get(key)
    },
  })
  return { answers, through }
}

// Each risk rests on what the node says: none of them shows in the messages alone.
test.each([
  ['singleController', [seat(3, 1)]],
  ['newcomersControl', [seat(1, 1, 2, 3)]],
  [
    'governanceLockout',
    [
      wasmExecute(dao.proposalModule, {
        update_config: { ...config, threshold: { absolute_count: { threshold: '3' } } },
      }),
    ],
  ],
  ['recipientIsToken', [bankSend(await createToken(member, chain.codeIds, { balances: [] }), '5', 'ucosm')]],
  ['exceedsTreasury', [bankSend(other.address, '1000000001', 'ucosm')]],
])('with any one call failed in any way, %s never becomes clear or a caution', async (code, msgs) => {
  const { answers, through } = replaying()
  const whole = await review(
    runner,
    msgs,
    undefined,
    through(() => undefined),
  )
  expect([whole.verdict, codes(whole)]).toEqual(['risk', expect.arrayContaining([code])])

  const calls = [...answers.keys()]
  const noises = fc.sample(fc.uint8Array({ minLength: 1, maxLength: 40 }), {
    seed: 12,
    numRuns: calls.length,
  })
  const passed = []
  for (const [index, failing] of calls.entries()) {
    // A rehearsal's many calls, which name their height, take turns with the ways.
    const ways = Object.entries(FAILURES).filter(
      (_, way, all) => !failing.includes('"height"') || way === index % all.length,
    )
    for (const [way, fail] of ways) {
      const node = through((key) => (key === failing ? fail(noises[index]) : undefined))
      const { verdict } = await review(runner, msgs, undefined, node)
      if (verdict !== 'risk' && verdict !== 'incomplete') passed.push([way, failing, verdict])
    }
  }
  expect(calls.length).toBeGreaterThan(5)
  expect(passed).toEqual([])
})

const mostOfIt = bankSend(other.address, '980000000', 'ucosm')

test('balances that cannot be read are a gap, in each way', async () => {
  for (const fail of Object.values(FAILURES)) {
    const node = replaying().through((_, params) =>
      params.path?.endsWith('AllBalances') ? fail(Uint8Array.of(8, 1)) : undefined,
    )
    const { verdict, gaps } = await review(runner, [mostOfIt], undefined, node)
    expect([verdict, gaps]).toMatchObject(['incomplete', [{ code: 'balance', subject: 'ucosm' }]])
  }
})

test('a token whose queries answer "{{" is a gap of its own, and takes no other warning away', async () => {
  const token = await createToken(member, chain.codeIds, { balances: [{ address: dao.core, amount: '9' }] })
  const asksToken = ({ path, data }) =>
    path?.endsWith('SmartContractState') && data.includes(Buffer.from(token).toString('hex'))
  const node = replaying().through((_, params) =>
    asksToken(params) ? Promise.resolve(answer(Uint8Array.of(10, 2, ...toUtf8('{{')))) : undefined,
  )
  const dust = wasmExecute(token, { transfer: { recipient: other.address, amount: '1' } })
  const found = await review(runner, [mostOfIt, dust], undefined, node)
  expect([found.verdict, codes(found)]).toEqual(['incomplete', ['largeShare']])
  expect(new Set(found.gaps.map(({ subject }) => subject))).toEqual(new Set([token]))
})
