import { afterEach, expect, test, vi } from 'vitest'
import { LiveQueries } from './LiveQueries'

afterEach(() => vi.useRealTimers())

/** Loads one query that gives `answers` in turn, and then refreshes it once for each that is left. */
async function track(answers, { onScreen = true, isFinal = () => false, wait = 0 } = {}) {
  vi.useFakeTimers({ toFake: ['Date'] })
  const live = new LiveQueries({})
  const left = [...answers]
  const fetch = vi.fn(async () => (left[0] instanceof Error ? Promise.reject(left.shift()) : left.shift()))
  const store = { isOnScreen: () => onScreen, publish: vi.fn(), forget: vi.fn() }
  await live.load('key', { fetch, isFinal }).catch(() => {})
  await live.settled()
  vi.advanceTimersByTime(wait)
  for (let turn = 1; turn < answers.length; turn++) await live.refresh(store)
  const published = store.publish.mock.calls.map(([, value]) => value)
  return { fetches: fetch.mock.calls.length, published, forgotten: store.forget.mock.calls.length }
}

test('readers hear only of changes, and a failed refresh keeps the last answer', async () => {
  const answers = [{ n: 1 }, { n: 1 }, new Error('down'), { n: 1 }, { n: 2 }]
  expect(await track(answers)).toEqual({ fetches: 5, published: [{ n: 2 }], forgotten: 0 })
})

test('a first load that failed recovers on screen, and is asked afresh otherwise', async () => {
  expect((await track([new Error('down'), 1])).published).toEqual([1])
  expect(await track([new Error('down'), 1], { onScreen: false })).toEqual({
    fetches: 1,
    published: [],
    forgotten: 1,
  })
})

test('an answer that nobody reads is kept fresh for a while, and then dropped', async () => {
  expect((await track([1, 2], { onScreen: false })).published).toEqual([2])
  expect(await track([1, 2, 3], { onScreen: false, wait: 60_000 })).toEqual({
    fetches: 1,
    published: [],
    forgotten: 1,
  })
})

test('a final answer is not asked for again', async () => {
  const result = await track([null, 'found', 'never'], { isFinal: (value) => value !== null })
  expect(result).toEqual({ fetches: 2, published: ['found'], forgotten: 0 })
})
