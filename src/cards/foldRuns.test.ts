import { expect, test } from 'vitest'
import { executeMsg } from '../core/cosmos/cosmosMsg'
import { plainTree } from '../core/read/readTree'
import { foldRuns, SHORTEST_RUN } from './foldRuns'

const action = { key: 'any' }
const transfer = (extra = {}, funds = []) =>
  executeMsg('token', { transfer: { recipient: 'bob', amount: '5', ...extra } }, funds)
const run = (length) => Array.from({ length }, () => transfer())
const sizes = (msgs) =>
  foldRuns(plainTree(msgs).map((node, index) => ({ index, decoded: { ...node, action } }))).map((part) =>
    Array.isArray(part) ? part.length : 'card',
  )

test('only a long enough run is folded', () => {
  expect(sizes(run(SHORTEST_RUN))).toEqual([SHORTEST_RUN])
  expect(sizes(run(SHORTEST_RUN - 1))).toEqual(Array(SHORTEST_RUN - 1).fill('card'))
})

test.each([
  ['another field', transfer({ memo: 'hidden' })],
  ['funds', transfer({}, [{ denom: 'ucosm', amount: '9' }])],
  [
    'a second coin',
    { bank: { send: { to_address: 'bob', amount: ['a', 'b'].map((denom) => ({ denom, amount: '1' })) } } },
  ],
  ['another kind', executeMsg('token', { mint: { recipient: 'bob', amount: '5' } })],
])('a message with %s keeps its card in the midst of a run', (_, odd) => {
  expect(sizes([...run(5), odd, ...run(6)])).toEqual([5, 'card', 6])
})
