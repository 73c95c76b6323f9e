import { expect, test } from 'vitest'
import { createActionList } from './createActionList'

const [spend, burn] = ['spend', 'burn'].map((key) => ({ key, data: {} }))

test('a list that no card has read keeps its identity, and a late reader finds it up to date', () => {
  const update = createActionList()
  const first = update([spend])
  expect(update([spend, burn]) === first).toBe(true)
  expect([...first]).toEqual([spend, burn])
})

test('once a card has read the list, a change gives a new one, so that the card is drawn again', () => {
  const update = createActionList()
  const first = update([spend])
  expect(first.length).toBe(1)
  const second = update([spend, burn])
  expect(second === first).toBe(false)
  expect(second).toEqual([spend, burn])
})
