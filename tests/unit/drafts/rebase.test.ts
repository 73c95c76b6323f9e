import fc from 'fast-check'
import { expect, test } from 'vitest'
import { History } from '../../../src/editor/history/History'
import { rebase } from '../../../src/editor/live/rebase'

test('each field is the author’s where they changed it, and otherwise the live one', () => {
  const settings = fc.record({
    a: fc.nat(2),
    b: fc.constantFrom(null, 'x', 'y'),
    c: fc.record({ d: fc.boolean() }),
  })
  const property = fc.property(settings, settings, settings, (data, from, onto) => {
    const { updates, overridden } = rebase(data, from, onto)
    for (const field of ['a', 'b', 'c']) {
      const [mine, old, live] = [data, from, onto].map((one) => JSON.stringify(one[field]))
      expect(JSON.stringify({ ...data, ...updates }[field])).toBe(mine === old ? live : mine)
      expect(overridden.includes(field)).toBe(new Set([mine, old, live]).size === 3)
    }
  })
  fc.assert(property, { seed: 16 })
})

test('what a form does by itself is no step of its own, and does not cost the redo', () => {
  let values = { list: [] }
  const history = new History({ read: () => values, write: (next) => (values = next) }, () => {})
  const change = (item) => (values.list.push(item), history.notice())
  history.mark()
  change('added')
  change('its defaults')
  history.mark()
  history.go('undo')
  expect(values).toEqual({ list: [] })
  change('loaded')
  history.go('redo')
  expect([values, history.can('redo')]).toEqual([{ list: ['added', 'its defaults'] }, false])
})
