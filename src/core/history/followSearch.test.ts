import { expect, test } from 'vitest'
import type { Rpc } from '../chain/rpc/createRpc'
import type { NodeIndex } from '../chain/search'
import { followSearch, type SearchProgress } from './followSearch'

const between = (from: number, to: number) => Array.from({ length: to - from + 1 }, (_, index) => to - index)

/** Follows a search over indexes that have one result at each of the given heights, newest first. */
function follower(most = 1_000) {
  let seen: SearchProgress | undefined
  return async (heights: number[]) => {
    let calls = 0
    const index: NodeIndex<{ height: number }> = {
      heightTag: 'tx.height',
      pageSize: 100,
      idOf: ({ height }) => String(height),
      async page(_rpc, _query, { page, size }) {
        calls++
        const items = heights.slice((page - 1) * size, page * size).map((height) => ({ height }))
        return { items, total: heights.length }
      },
    }
    const found = await followSearch({} as Rpc, index, "a.b='c'", { to: 9_999, most, seen })
    seen = found?.seen
    return { fresh: found?.fresh.length, hole: found?.hole, calls }
  }
}

test('a later search takes one short page', async () => {
  const follow = follower()
  expect(await follow(between(1, 250))).toEqual({ fresh: 250, calls: 3 })
  expect(await follow(between(1, 253))).toEqual({ fresh: 3, calls: 1 })
})

test('results that are older than all known ones are fetched from a deeper index', async () => {
  const follow = follower()
  await follow(between(200, 250))
  expect(await follow(between(1, 250))).toMatchObject({ fresh: 199, hole: undefined })
})

test('a gap is closed by an index that counts fewer results than are known', async () => {
  const follow = follower()
  await follow(between(1, 300))
  expect(await follow(between(340, 360))).toMatchObject({ fresh: 21, hole: 'shallow' })
  expect(await follow(between(290, 360))).toMatchObject({ fresh: 39 })
})

test('an index that ends before the newest known result is behind', async () => {
  const follow = follower()
  await follow(between(1, 30))
  expect(await follow(between(1, 28))).toMatchObject({ fresh: 0, hole: 'behind' })
})

test('the cap is named as such, and is not read up to again', async () => {
  const follow = follower(200)
  expect(await follow(between(1, 500))).toEqual({ fresh: 200, hole: 'cap', calls: 2 })
  expect(await follow(between(1, 502))).toEqual({ fresh: 2, hole: 'cap', calls: 1 })
})
