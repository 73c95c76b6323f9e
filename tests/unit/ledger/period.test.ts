import { expect, test, vi } from 'vitest'
import { boundsOf, daysOf, isWithin, periodOf } from '../../../src/core/ledger/period'

const heights = Array.from({ length: 5_000 }, (_, index) => 3 * index + 1)
/** Blocks come unevenly, so that no time follows from its neighbours'. */
const timeAt = (height) => height * height

async function within(period, prunedBelow = 0) {
  const timeOf = vi.fn(async (height) => (height < prunedBelow ? null : timeAt(height)))
  const bounds = await boundsOf(heights, period, timeOf)
  return {
    found: heights.filter((height) => isWithin({ height }, bounds)),
    undated: heights.filter((height) => height < bounds.undatedBelow).length,
    asked: new Set(timeOf.mock.calls.flat()).size,
  }
}

test.each([
  [{ from: timeAt(301), until: timeAt(9001) }],
  [{ from: timeAt(301) + 1, until: timeAt(9001) + 1 }],
  [{ from: 0 }],
  [{ until: 1 }],
  [{ from: 1e12 }],
  [{ from: 500, until: 100 }],
])('the period %j has exactly the blocks of its times, and asks for few', async (period) => {
  const { from = 0, until = Infinity } = period
  const { found, asked } = await within(period)
  expect(found).toEqual(heights.filter((height) => timeAt(height) >= from && timeAt(height) < until))
  expect(asked).toBeLessThanOrEqual(26)
})

test('blocks without a date that might be in a period are left out, and counted', async () => {
  expect(await within({ from: timeAt(4), until: timeAt(16) }, 10)).toMatchObject({
    found: [10, 13],
    undated: 3,
  })
})

test('blocks without a date are placed where a later block settles it', async () => {
  expect(await within({ until: timeAt(13) }, 10)).toMatchObject({ found: [1, 4, 7, 10], undated: 0 })
  expect(await within({ from: timeAt(13), until: timeAt(16) }, 10)).toMatchObject({ found: [13], undated: 0 })
})

test.each([
  ['lastMonth', '2027-12-01', '2027-12-31'],
  ['thisQuarter', '2028-01-01', '2028-03-31'],
  ['lastQuarter', '2027-10-01', '2027-12-31'],
  ['lastYear', '2027-01-01', '2027-12-31'],
])('in January, %s is from %s to %s', (name, from, to) => {
  expect(daysOf(name, new Date(2028, 0, 15).getTime())).toEqual({ from, to })
})

test('a period includes the whole of its last day, and text that is no day sets no bound', () => {
  expect(periodOf('soon', '2027-02-28')).toEqual({ from: undefined, until: new Date(2027, 2, 1).getTime() })
})
