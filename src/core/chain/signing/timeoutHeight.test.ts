import { afterEach, expect, test, vi } from 'vitest'
import { queryTimeoutHeight } from './timeoutHeight'

const NOW = Date.UTC(2026, 0, 1)
const LATEST = 5_000

afterEach(() => void vi.useRealTimers())

/**
 * How many blocks a transaction gets, where `ageOf` says how long ago the block so many
 * before the latest was made.
 */
async function lifetime(ageOf: (blocksBack: number) => number | undefined) {
  vi.setSystemTime(NOW)
  const timeOf = (height: number) => {
    const age = ageOf(LATEST - height)
    if (age === undefined) throw new Error('No answer')
    return new Date(NOW - age).toISOString()
  }
  const call = async (method: string, { height }: { height?: string }) =>
    method === 'status'
      ? {
          node_info: { network: 'c' },
          sync_info: { latest_block_height: String(LATEST), latest_block_time: timeOf(LATEST) },
        }
      : { header: { time: timeOf(Number(height)) } }
  const connection = () => ({ status: 'connected', endpoint: '' }) as const
  return (
    (await queryTimeoutHeight({ chainId: 'c', call, connection, subscribe: () => () => undefined })) - LATEST
  )
}

test('a signer has half an hour, on a fast chain as on a slow one', async () => {
  expect(await lifetime((back) => back * 600)).toBe(3_000)
  expect(await lifetime((back) => back * 6_000)).toBe(300)
})

test('a halt among the last blocks does not shorten it', async () => {
  expect(await lifetime((back) => back * 600 + (back > 10 ? 86_400_000 : 0))).toBe(3_000)
})

test('nor does a node that is an hour behind', async () => {
  expect(await lifetime((back) => back * 600 + 3_600_000)).toBe(9_000)
})

test('where the node has no earlier blocks, the chain is taken to be very fast', async () => {
  expect(await lifetime((back) => (back === 0 ? 0 : undefined))).toBe(6_000)
})
