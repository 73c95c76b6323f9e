import { toBase64, toUtf8 } from '@cosmjs/encoding'
import { expect, test, vi } from 'vitest'
import { queryLatestBlock } from '../core/chain/blocks'
import { encodeRequest, textAt } from '../core/chain/moduleQuery'
import { queryContractSmart } from '../core/chain/wasm'
import { LiveQueries } from './LiveQueries'
import { LOOK_MS, watchChain } from './watchChain'

/** A page with a proposal, a vote's power, a search and `count` balances on it, over a node that makes blocks. */
async function openPage(count: number) {
  const state = { height: 1, yes: 0, balance: 0 }
  const call = vi.fn(async (method, { data }) => {
    const sync_info = { latest_block_height: ++state.height, latest_block_time: '2026-01-01T00:00:00Z' }
    if (method !== 'abci_query') return { node_info: { network: 'test' }, sync_info }
    const { proposal, power } = JSON.parse(textAt(Buffer.from(data, 'hex'), 2))
    const answer = proposal ? state.yes : power ? { power: '1', height: state.height } : state.balance
    return { response: { value: toBase64(encodeRequest({ 1: toUtf8(JSON.stringify(answer)) }).finish()) } }
  })
  const live = new LiveQueries({ call })
  const load = (key, fetch) => live.load(key, { fetch, isFinal: () => false })
  const ask = (key, query) => load(key, (rpc) => queryContractSmart(rpc, key, query))
  await Promise.all([
    load('block', queryLatestBlock),
    load('search', (rpc) => rpc.call('tx_search', {}).then(() => null)),
    ask('proposal', { proposal: {} }),
    ask('power', { power: {} }),
    ...Array.from({ length: count }, (_, index) => ask(`token ${index}`, { balance: {} })),
  ])
  await live.settled()
  const shown = new Map()
  const look = watchChain({ call }, live, {
    isOnScreen: () => true,
    publish: (key, value) => shown.set(key, value),
  })
  call.mockClear()
  return { state, call, shown, look, live }
}

test.each([0, 3, 500])(
  'an idle page with %i balances makes at most 36 calls a minute, and no search',
  async (count) => {
    const { call, look, shown } = await openPage(count)
    for (let time = 0; time < 60_000; time += LOOK_MS) await look()
    expect(call.mock.calls.length).toBeLessThanOrEqual(36)
    expect(call.mock.calls.map(([method]) => method)).not.toContain('tx_search')
    expect([...shown.keys()]).toEqual(['block'])
  },
)

test('a vote shows at the next look, and brings all else up to date', async () => {
  const { state, look, shown, live } = await openPage(500)
  const onChange = vi.fn()
  live.onChange(onChange)
  Object.assign(state, { yes: 1, balance: 7 })
  await look()
  expect([shown.get('proposal'), shown.get('token 499'), onChange.mock.calls.length]).toEqual([1, 7, 1])
})

test('any other change shows when its turn comes', async () => {
  const { state, look, shown } = await openPage(3)
  state.balance = 7
  for (let turn = 0; turn < 4; turn++) await look()
  expect([0, 1, 2].map((index) => shown.get(`token ${index}`))).toEqual([7, 7, 7])
})
