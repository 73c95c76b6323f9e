import { expect, test } from 'vitest'
import { isStepBack, onlyForward } from '../../src/cli/watch/stepsBack'
import { readWatchRecord } from '../../src/cli/watch/watchRecord'
import { tempFile } from './fixtures'

test('a record of the first release opens whole', () => {
  const text =
    '{"version":1,"proposals":{"A1":{"startHeight":9,"status":"executed"},"B2":{"startHeight":14,"status":"open","verdict":"risk"}}}'
  expect(readWatchRecord(tempFile(text, 'record.json'))).toEqual(JSON.parse(text))
})

test.each([
  ['passed', 'open', true],
  ['executed', 'passed', true],
  ['passed', 'veto_timelock', true],
  ['closed', 'rejected', true],
  ['timelocked', 'open', true],
  ['executed', 'timelocked', true],
  ['open', 'executed', false],
  ['veto_timelock', 'passed', false],
  ['rejected', 'closed', false],
  ['passed', 'timelocked', false],
  ['open', 'open', false],
])('from %s to %s is a step back: %s', (from, to, expected) => {
  expect(isStepBack(from, to)).toBe(expected)
})

test.each([
  ['a node that lags fails', '2026-01-01T00:00:00Z', expect.stringContaining('is behind block 100')],
  ['a chain that was started again is followed', '2026-01-03T00:00:00Z', 5],
])('at a lower height, %s', async (_, time, expected) => {
  const status = {
    node_info: { network: 'own-1' },
    sync_info: { latest_block_height: '5', latest_block_time: time, catching_up: false },
  }
  const recorded = { height: 100, time: Date.parse('2026-01-02T00:00:00Z'), stateHeight: 100 }
  const { rpc, seen } = onlyForward({ chainId: 'own-1', call: async () => status }, recorded)
  const outcome = await rpc.call('status', {}).then(
    () => seen().height,
    (error) => error.message,
  )
  expect(outcome).toEqual(expected)
})
