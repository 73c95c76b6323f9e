import { expect, test } from 'vitest'
import { executeMsg } from '../cosmos/cosmosMsg'
import { findObstacle, type ReviewedList } from './findObstacle'
import type { Review } from './Review'

function list({ to = 'ann', deadline = 1, text = '', status = 'open' } = {}): ReviewedList {
  const warnings = text ? [{ code: 'plugin', severity: 'warning', path: [0], params: { text } }] : []
  const review = { sender: 'dao', verdict: 'caution', warnings, gaps: [], changes: [] } as unknown as Review
  return { msgs: [executeMsg('pool', { swap: { to, deadline } })], review, status }
}

/** Presses the button once for each later reading, and gives what stopped the last press. */
function press(first: ReviewedList, ...later: ReviewedList[]) {
  let told = findObstacle('vote', { seen: first, onScreen: first, now: first })
  for (const now of later) told = findObstacle('vote', { seen: told, onScreen: told, now, told })
  const override = (now: ReviewedList) =>
    findObstacle('vote', { seen: told, onScreen: told, now, told, accepted: told })
  return { ...told, override }
}

test('a value that moves once stops the user, and needs no override', () => {
  expect(press(list(), list({ deadline: 2 }))).toMatchObject({ stops: true, isRisky: false })
  expect(press(list(), list({ deadline: 2 }), list({ deadline: 2 })).stops).toBe(false)
})

test.each([
  ['a field of a message', (n: number) => ({ deadline: n })],
  ["a plugin's warning", (n: number) => ({ text: `Ends in ${100 - n} blocks` })],
])('%s that moves at every reading can be overridden, and nothing else with it', (_name, at) => {
  const stop = press(list(at(1)), list(at(2)), list(at(3)))
  expect(stop).toMatchObject({ stops: true, isRisky: true })
  expect(stop.override(list(at(4))).stops).toBe(false)
  expect(stop.override(list({ ...at(4), to: 'ben' })).differences).toMatchObject([{ after: 'ben' }])
  expect(stop.override(list({ ...at(4), text: 'Pays a stranger' })).stops).toBe(true)
})

test('a vote stops where the proposal is no longer as open as the page said', () => {
  expect(press(list(), list({ status: 'executed' })).differences).toEqual([
    { kind: 'status', status: 'executed' },
  ])
})

test('messages on screen that are not those just reviewed are never signed', () => {
  const [old, now] = [list(), list({ to: 'ben' })]
  const accepted = findObstacle('submit', { seen: old, onScreen: old, now })
  expect(findObstacle('submit', { seen: now, onScreen: old, now, accepted }).stops).toBe(true)
})
