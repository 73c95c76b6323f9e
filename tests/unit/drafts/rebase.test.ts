import fc from 'fast-check'
import { expect, test } from 'vitest'
import { jsonAt } from '../../../src/core/cosmos/json'
import { UndoHistory } from '../../../src/editor/history/UndoHistory'
import { rebase } from '../../../src/editor/live/rebase'

test('each leaf is the author’s where they changed it, and otherwise the live one', () => {
  const settings = fc.record({
    a: fc.nat(2),
    b: fc.constantFrom(null, 'x', 'y'),
    c: fc.record({ d: fc.boolean(), e: fc.nat(2) }),
  })
  const property = fc.property(settings, settings, settings, (data, from, onto) => {
    const rebased = rebase(data, from, onto)
    const conflicts = new Set()
    for (const path of [['a'], ['b'], ['c', 'd'], ['c', 'e']]) {
      const [mine, old, live] = [data, from, onto].map((one) => jsonAt(one, ...path))
      expect(jsonAt(rebased.data, ...path)).toBe(mine === old ? live : mine)
      if (new Set([mine, old, live]).size === 3) conflicts.add(path[0])
    }
    expect(new Set(rebased.overridden)).toEqual(conflicts)
    expect(rebase(rebased.data, onto, onto, rebased.own)).toEqual({ ...rebased, overridden: [] })
  })
  fc.assert(property, { seed: 16 })
})

test.each([
  ['an amount and its token', { amount: '1', denom: 'a' }, { amount: '2' }, { denom: 'b' }],
  ['a number and its unit', { count: '1', unit: 'time' }, { count: '2' }, { unit: 'height' }],
  ['a value and the kind that has it', { kind: 'a', share: '1' }, { share: '2' }, { kind: 'b' }],
])('%s are never taken from different sides', (_, old, mine, live) => {
  expect(rebase({ x: { ...old, ...mine } }, { x: old }, { x: { ...old, ...live } })).toMatchObject({
    data: { x: { ...old, ...mine } },
    overridden: ['x'],
  })
})

const allowing = (...names) => ({ list: names.map((address) => ({ address })) })

test('a list of addresses keeps what each side added and removed', () => {
  const { data } = rebase(allowing('a', 'c', 'mine'), allowing('a', 'b', 'c'), allowing('a', 'b', 'theirs'))
  expect(data).toEqual(allowing('a', 'mine', 'theirs'))
})

test('an address that both sides removed stays out when the other side puts it back', () => {
  const first = rebase(allowing(), allowing('a'), allowing())
  const second = rebase(first.data, allowing(), allowing(), first.own)
  expect(rebase(second.data, allowing(), allowing('a'), second.own).data).toEqual(allowing())
})

test('the fields that Docket does not know are rebased one by one', () => {
  const [data, from, onto] = ['{"a":2,"b":1}', '{"a":1,"b":1}', '{"a":1,"b":3}'].map((others) => ({ others }))
  expect(JSON.parse(rebase(data, from, onto).data.others)).toEqual({ a: 2, b: 3 })
})

test('what a form does by itself is no step of its own, and does not cost the redo', () => {
  let values = { list: [] }
  const history = new UndoHistory({ read: () => values, write: (next) => (values = next) }, () => {})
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
