import { afterEach, expect, test, vi } from 'vitest'
import { NodeError } from '../core/chain/errors'
import { QueryCache } from './QueryCache'
import { LOOK_MS, watchChain } from './watchChain'

afterEach(() => vi.useRealTimers())

/**
 * A page with the latest block, `signals`, a search, a review and `balances` on it, over a
 * node that makes blocks.
 */
async function openPage({ signals = 1, balances = 0 }) {
  vi.useFakeTimers()
  const chain = { height: 1, isDown: false, values: {} }
  const call = vi.fn(async (method, { key }) => {
    if (chain.isDown) throw new NodeError('down')
    const sync_info = { latest_block_height: ++chain.height, latest_block_time: '2026-01-01T00:00:00Z' }
    return method === 'status' ? { node_info: { network: 'test' }, sync_info } : (chain.values[key] ?? 0)
  })
  const node = { call }
  const cache = new QueryCache(node)
  const changed = new Set()
  cache.attach({ isOnScreen: () => true, notify: (key) => changed.add(key) })
  const read = (key, method, options) =>
    cache.read({ key, fetch: ({ rpc }) => rpc.call(method, { key }), ...options })
  read('block', 'status', { isUrgent: true })
  read('search', 'tx_search')
  const review = read('review', 'abci_query', { isHeavy: true, isIncomplete: (value) => value === 'gap' })
  for (let at = 0; at < signals; at++) read(`signal ${at}`, 'abci_query', { isSignal: true, isUrgent: true })
  for (let at = 0; at < balances; at++) read(`balance ${at}`, 'abci_query')
  await vi.advanceTimersByTimeAsync(0)
  const look = watchChain(node, cache)
  async function wait(ms) {
    for (let time = LOOK_MS; time <= ms; time += LOOK_MS) {
      await vi.advanceTimersByTimeAsync(LOOK_MS)
      await look()
      await vi.advanceTimersByTimeAsync(0)
    }
  }
  call.mockClear()
  changed.clear()
  return { chain, call, changed, wait, cache, review }
}

test.each([0, 3, 500])('an idle page with %i balances makes at most 40 calls a minute', async (balances) => {
  const { call, wait, changed } = await openPage({ signals: 9, balances })
  await wait(60_000 + LOOK_MS)
  expect(call.mock.calls.length).toBeLessThanOrEqual(40)
  expect([...changed]).toEqual(['block'])
})

test('an idle page repeats neither a search nor a review', async () => {
  const { call, wait } = await openPage({})
  await wait(60_000)
  expect(new Set(call.mock.calls.map(([, { key }]) => key))).toEqual(new Set(['block', 'signal 0']))
})

test.each([0, 1, 2, 3, 4, 5])('signal %i of six brings all else up to date within 13 s', async (index) => {
  const { chain, wait, changed, review } = await openPage({ signals: 6, balances: 500 })
  await wait(index * LOOK_MS)
  chain.values = { [`signal ${index}`]: 1, 'balance 499': 7, review: 'risk' }
  await wait(13_000)
  expect([changed.has('balance 499'), review.state.value]).toEqual([true, 'risk'])
})

test.each([4, 16])('a signal that takes %i calls is still followed', async (length) => {
  const { chain, wait, cache, changed } = await openPage({ signals: 3, balances: 500 })
  const fetch = ({ rpc }) =>
    Promise.all(Array.from({ length }, (_, at) => rpc.call('abci_query', { key: `part ${at}` })))
  await cache.read({ key: 'dear', isSignal: true, isUrgent: true, fetch }).running
  chain.values = { 'part 3': 1, 'balance 499': 7 }
  await wait((length / 2 + 1) * LOOK_MS)
  expect(changed).toContain('balance 499')
})

test('any other change shows when its turn comes', async () => {
  const { chain, wait, changed } = await openPage({ balances: 6 })
  chain.values = { 'balance 0': 7, 'balance 5': 7 }
  await wait(3 * LOOK_MS)
  expect([...changed]).toEqual(['block', 'balance 0', 'balance 5'])
})

test('an incomplete review is tried again until it is complete', async () => {
  const { chain, wait, cache, review } = await openPage({})
  chain.values.review = 'gap'
  await cache.ask(review.query)
  chain.values.review = 'clear'
  await wait(15_000)
  expect(review.state.value).toBe('clear')
})

test('during an outage only the status is asked, and after it everything', async () => {
  const { chain, call, wait, changed } = await openPage({ balances: 500 })
  chain.isDown = true
  await wait(LOOK_MS)
  call.mockClear()
  await wait(2 * LOOK_MS)
  expect(call.mock.calls.map(([method]) => method)).toEqual(['status', 'status'])
  Object.assign(chain, { isDown: false, values: { 'balance 499': 7 } })
  await wait(LOOK_MS)
  expect(changed).toContain('balance 499')
})
