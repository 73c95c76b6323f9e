import { expect, test } from 'vitest'
import { exampleAddress } from '../cosmos/address'
import { createNames } from './createNames'

const [CONTRACT, MAKER] = [1, 2].map((seed) => exampleAddress('wasm', seed, 'contract'))
const names = createNames({ book: [{ address: MAKER, name: 'Payroll' }] })

test.each([MAKER, `polytone-proxy ${MAKER}`])('the label %s is no name, and imitates nobody', (label) => {
  expect(names.declared(CONTRACT, label)).toBeUndefined()
})

test.each([
  ['Escrow', 'self'],
  ['PAYROLL', 'posing'],
  [`Treasury ${MAKER}`, 'posing'],
])('the label %s counts as %s', (label, source) => {
  expect(names.declared(CONTRACT, label).source).toBe(source)
})
