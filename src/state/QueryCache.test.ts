import { afterEach, expect, test, vi } from 'vitest'
import { QueryCache } from './QueryCache'

afterEach(() => vi.useRealTimers())

/** A cache whose readers note each state that they hear of. */
function openCache({ onScreen = true } = {}) {
  const cache = new QueryCache({})
  const screen = { onScreen, heard: [] }
  const entries = new Map()
  cache.attach({
    isOnScreen: () => screen.onScreen,
    notify: (key) => screen.heard.push(entries.get(key).state),
  })
  const read = (query) => entries.set(query.key, cache.read(query)).get(query.key)
  return { cache, screen, read }
}

/** Loads one query that gives `answers` in turn, and then refreshes it once for each that is left. */
async function track(answers, { onScreen = true, isFinal = () => false, wait = 0 } = {}) {
  vi.useFakeTimers({ toFake: ['Date'] })
  const { cache, screen, read } = openCache({ onScreen })
  const left = [...answers]
  const fetch = vi.fn(async () => (left[0] instanceof Error ? Promise.reject(left.shift()) : left.shift()))
  const entry = read({ key: 'key', fetch, isFinal })
  await entry.running
  vi.advanceTimersByTime(wait)
  const renewed = []
  for (let turn = 1; turn < answers.length; turn++) renewed.push(await cache.refresh())
  const isKept = entry.reading !== undefined
  return { fetches: fetch.mock.calls.length, heard: screen.heard.map(({ value }) => value), isKept, renewed }
}

test('readers hear only of changes, and a failed refresh keeps the last answer', async () => {
  const answers = [{ n: 1 }, { n: 1 }, new Error('down'), { n: 1 }, { n: 2 }]
  expect(await track(answers)).toMatchObject({ fetches: 5, heard: [{ n: 2 }], isKept: true })
})

test('a refresh says when an old answer had to stay', async () => {
  expect((await track([1, new Error('down'), 1])).renewed).toEqual([false, true])
})

test('a first load that failed recovers on screen, and is asked afresh otherwise', async () => {
  expect((await track([new Error('down'), 1])).heard).toEqual([1])
  expect(await track([new Error('down'), 1], { onScreen: false })).toMatchObject({
    fetches: 1,
    isKept: false,
  })
})

test('an answer that nobody reads is kept fresh for a while, and then dropped', async () => {
  expect((await track([1, 2], { onScreen: false })).heard).toEqual([2])
  expect(await track([1, 2, 3], { onScreen: false, wait: 60_000 })).toMatchObject({
    fetches: 1,
    isKept: false,
  })
})

test('a final answer is not asked for again', async () => {
  const result = await track([null, 'found', 'never'], { isFinal: (value) => value !== null })
  expect(result).toMatchObject({ fetches: 2, heard: ['found'], isKept: true })
})

test('a heavy query shows its progress on the first run only', async () => {
  const { cache, screen, read } = openCache()
  const fetch = async ({ report, earlier = 0 }) => (report('part'), earlier + 1)
  const query = { key: 'ledger', isHeavy: true, fetch }
  await read(query).running
  await cache.ask(query)
  expect(screen.heard).toEqual([
    { value: 'part', isBusy: true },
    { value: 1, isBusy: false },
    { value: 1, isBusy: true },
    { value: 2, isBusy: false },
  ])
})

test('asking during a run gives the answer of a later run', async () => {
  const { cache, read } = openCache()
  let runs = 0
  const query = { key: 'review', isHeavy: true, fetch: async () => ++runs }
  read(query)
  const states = await Promise.all([cache.ask(query), cache.ask(query)])
  expect(states.map(({ value }) => value)).toEqual([2, 2])
})

test('a heavy query is aborted when its last reader leaves', async () => {
  const { cache, screen, read } = openCache()
  const fetch = vi.fn(() => new Promise(() => {}))
  read({ key: 'review', isHeavy: true, fetch })
  await vi.waitUntil(() => fetch.mock.lastCall)
  const [{ signal }] = fetch.mock.lastCall
  cache.release('review')
  expect(signal.aborted).toBe(false)
  screen.onScreen = false
  cache.release('review')
  expect(signal.aborted).toBe(true)
})

test.each([
  [false, 1],
  [true, undefined],
])('a second visit reads anew, and with isForgotten %s starts from %s', async (isForgotten, value) => {
  const { cache, screen, read } = openCache()
  let runs = 0
  const query = { key: 'ledger', isHeavy: true, isForgotten, fetch: async () => ++runs }
  await read(query).running
  screen.onScreen = false
  cache.release('ledger')
  const entry = read(query)
  expect(entry.state).toEqual({ value, isBusy: true })
  expect((await entry.running).value).toBe(2)
})

test('a changed signal repeats a heavy query, whoever asked for it', async () => {
  const { cache, read } = openCache()
  const chain = { balance: 1 }
  const signal = { key: 'balance', isSignal: true, fetch: async () => chain.balance }
  const ledger = read({ key: 'ledger', isHeavy: true, fetch: async () => chain.balance })
  await read(signal).running
  chain.balance = 2
  await cache.ask(signal)
  expect((await ledger.running).value).toBe(2)
})
