import fc from 'fast-check'
import { expect, test } from 'vitest'
import { LAST, Store } from '../../vm/store/Store'
import { LazyStore } from './LazyStore'

const key = fc.string({ unit: fc.constantFrom('\0', 'a', 'b', '\xff'), minLength: 1, maxLength: 3 })
const bytes = (text: string) => Uint8Array.of(text.length)

/** A LazyStore over a node that gives pages of three keys. */
function lazyOver(keys: string[]) {
  const sorted = keys.toSorted()
  const store = new LazyStore(async ({ key, order }) => {
    const isBack = order === 'descending'
    const ahead = isBack ? sorted.filter((one) => one < key).reverse() : sorted.filter((one) => one >= key)
    const range = isBack
      ? { from: ahead[3] ? `${ahead[3]}\0` : '', to: key }
      : { from: key, to: ahead[3] ?? LAST }
    store.fill({ ...range, entries: ahead.slice(0, 3).map((one) => [one, bytes(one)]) })
  })
  return store
}

test('gives what the whole store would, in either order and under pending writes', async () => {
  const read = fc.record({
    start: key,
    end: key,
    order: fc.constantFrom('ascending', 'descending'),
    take: fc.nat(12),
  })
  await fc.assert(
    fc.asyncProperty(
      fc.uniqueArray(key, { maxLength: 40, size: 'max' }),
      key,
      key,
      fc.array(read),
      async (keys, added, removed, reads) => {
        const lazy = lazyOver(keys)
        const store = new Store(lazy)
        store.set(added, bytes(added))
        store.set(removed, undefined)
        const all = [...new Set([...keys, added])].filter((one) => one !== removed).sort()
        for (const { start, end, order, take } of reads) {
          const found = await lazy.settle(() => {
            const taken = []
            for (const one of store.keys(start, end, order)) if (taken.push(one) > take) break
            return taken
          })
          const between = all.filter((one) => one >= start && one < end)
          expect(found).toEqual((order === 'ascending' ? between : between.reverse()).slice(0, take + 1))
          expect(await lazy.settle(() => store.get(end))).toEqual(all.includes(end) ? bytes(end) : undefined)
        }
      },
    ),
    { seed: 13, numRuns: 300 },
  )
})

test('throws away a failure that came of a guess', async () => {
  const store = lazyOver(['a'])
  await expect(store.settle(() => store.get('a').length)).resolves.toBe(1)
})

test('gives up on a run that always wants more', async () => {
  const store = new LazyStore(async () => undefined)
  await expect(store.settle(() => store.get('a'))).rejects.toThrow('The limit on requests')
})
