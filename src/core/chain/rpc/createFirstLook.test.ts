import { expect, test } from 'vitest'
import { createFirstLook } from './createFirstLook'

function countingNode() {
  let calls = 0
  return createFirstLook({ chainId: 'test-1', call: async () => ++calls })
}

test('the parts of a page share an answer until a refresh', async () => {
  const { rpc, forget } = countingNode()
  const ask = () => rpc.call('abci_query', { path: '/balance' })
  expect([await ask(), await ask()]).toEqual([1, 1])
  forget()
  expect(await ask()).toBe(2)
})

test('the latest block is shared only while it is on its way', async () => {
  const { rpc } = countingNode()
  const ask = () => rpc.call('status', {})
  expect(await Promise.all([ask(), ask()])).toEqual([1, 1])
  expect(await ask()).toBe(2)
})
