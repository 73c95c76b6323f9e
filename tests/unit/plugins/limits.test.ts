import { afterEach, expect, onTestFinished, test, vi } from 'vitest'
import { inTime } from '../../../src/core/chain/inTime'
import { registerAdapters } from '../../../src/actions/plugged/registerAdapters'
import { collectGaps } from '../../../src/core/chain/gaps'
import { sleep } from '../../../src/core/chain/sleep'
import { executeMsg } from '../../../src/core/cosmos/cosmosMsg'
import { VOTING_ADAPTERS } from '../../../src/core/daos/registry'
import { toReader } from '../../../src/core/read/Reader'
import { readProposal } from '../../../src/core/read/readProposal'
import { statedFacts } from '../../../src/core/review/runReview'
import { findWarnings } from '../../../src/core/review/warnings/findWarnings'
import { createTranslator } from '../../../src/headless/translator'
import { ownChain } from '../../cli/fixtures'

afterEach(() => void vi.useRealTimers())

const never = () => new Promise(() => undefined)

/** Asks a plugin's adapter as a review does, of a node that takes a minute for each answer. */
async function ask(methods, query) {
  vi.useFakeTimers()
  onTestFinished(registerAdapters({ voting: [{ name: 'own', ...methods }] }, { name: 'mine' }))
  const { fetchFact, gaps } = collectGaps({ call: () => sleep(60_000).then(() => 'answer') })
  const asking = fetchFact({ code: 'members' }, (rpc) => query(VOTING_ADAPTERS[0], rpc))
  await vi.advanceTimersByTimeAsync(300_000)
  return { answer: await asking, reasons: gaps.map(({ reason }) => reason), timers: vi.getTimerCount() }
}
const members = (adapter, rpc) => adapter.queryMembers(rpc)

test.each([
  ['at once', never],
  ['after the node has answered', (rpc) => rpc.call('status', {}).then(never)],
])('an adapter that hangs %s is a gap', async (_, queryMembers) => {
  expect((await ask({ queryMembers }, members)).reasons).toEqual([
    'The adapter "own" of the plugin mine, in queryMembers, gave no answer in 15 seconds',
  ])
})

test('so is one whose staking hangs', async () => {
  const position = (adapter, rpc) => adapter.staking.queryPosition(rpc)
  expect((await ask({ staking: { queryPosition: never } }, position)).reasons).toHaveLength(1)
})

test('so is one that never stops asking', async () => {
  const queryMembers = async (rpc) => {
    for (let page = 0; ; page++) await rpc.call('status', { page })
  }
  expect((await ask({ queryMembers }, members)).reasons).toEqual([expect.stringContaining('300 seconds')])
})

test('a slow node is not held against an adapter', async () => {
  const queryMembers = (rpc) => rpc.call('status', {})
  expect(await ask({ queryMembers }, members)).toEqual({ answer: 'answer', reasons: [], timers: 0 })
})

test('an action whose confirm hangs is a gap, and its message is read as custom', async () => {
  vi.useFakeTimers()
  const msg = executeMsg('counter', { reset: {} })
  const reader = toReader({
    key: 'own',
    fields: {},
    message: () => ({ wasm: { execute: { contract_addr: 'counter', msg: { reset: {} }, funds: [] } } }),
    confirm: never,
  })
  const { rpc, fetchFact, gaps } = collectGaps({})
  const reading = readProposal(
    { chain: ownChain, rpc },
    { msgs: [msg], sender: '' },
    () => [{ key: 'own', reader }],
    fetchFact,
  )
  await vi.advanceTimersByTimeAsync(15_000)
  expect(await reading).toMatchObject([{ reading: { key: 'custom' } }])
  expect(gaps).toMatchObject([
    { code: 'action', reason: 'The action "own", in confirm, gave no answer in 15 seconds' },
  ])
})

test('a plugin that never loads is given up', async () => {
  vi.useFakeTimers()
  const failure = inTime(never).catch((error) => error.message)
  await vi.advanceTimersByTimeAsync(15_000)
  expect(await failure).toBe('It was not ready after 15 seconds')
})

function check(find) {
  const facts = statedFacts(ownChain, { sender: '', msgs: [], stage: { name: 'draft' } }, [])
  const sources = [{ source: 'mine', checks: [{ code: 'own', severity: 'danger', find }] }]
  return findWarnings(facts, { t: createTranslator().t, sources })
}

test('a check’s findings are capped in number and length, and the rest are counted', () => {
  const { warnings } = check(() => Array(100_000).fill({ text: 'x'.repeat(5000) }))
  expect(warnings.map(({ params }) => params.text)).toEqual([
    ...Array(100).fill(`${'x'.repeat(2000)}…`),
    '99900 more like this',
  ])
})

test('an asynchronous check is a gap', () => {
  expect(check(never).gaps).toMatchObject([
    { code: 'check', reason: expect.stringContaining('asynchronous') },
  ])
})
