import { expect, onTestFinished, test, vi } from 'vitest'
import { sharingAnswers } from './sharingAnswers'

function countingNode() {
  let calls = 0
  return { chainId: 'test-1', call: async () => ++calls }
}

test('the parts of a page share an answer until a refresh', async () => {
  const rpc = sharingAnswers(countingNode())
  const ask = () => rpc.call('abci_query', { path: '/balance' })
  expect([await ask(), await ask()]).toEqual([1, 1])
  rpc.forget()
  expect(await ask()).toBe(2)
})

test('the latest block is shared only while it is on its way', async () => {
  const rpc = sharingAnswers(countingNode())
  const ask = () => rpc.call('status', {})
  expect(await Promise.all([ask(), ask()])).toEqual([1, 1])
  expect(await ask()).toBe(2)
})

test('the page takes what the head start asked, for three seconds', async () => {
  vi.useFakeTimers()
  onTestFinished(() => void vi.useRealTimers())
  const node = countingNode()
  const ask = () => sharingAnswers(node).call('abci_query', { path: '/config' })
  expect([await ask(), await ask()]).toEqual([1, 1])
  await vi.advanceTimersByTimeAsync(3_000)
  expect(await ask()).toBe(2)
})
