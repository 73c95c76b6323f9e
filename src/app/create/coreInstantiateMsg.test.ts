import { expect, test } from 'vitest'
import { labelOf } from './coreInstantiateMsg'

test.each([
  [' R&D\u00a0\t<Zürich> ', 'R&D <Zürich>'],
  ['园'.repeat(50), '园'.repeat(32)],
  ['\u200b', 'DAO'],
])('makes a label that wasmd takes from the name %j', (name, label) => {
  expect(labelOf({ name })).toBe(label)
})
