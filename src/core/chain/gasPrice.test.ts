import { expect, test } from 'vitest'
import { feeFor } from './gasPrice'

test.each([
  [200_000, '0.025ujuno', [{ denom: 'ujuno', amount: '5000' }]],
  [1, '0.000000000000000001ibc/27A6', [{ denom: 'ibc/27A6', amount: '1' }]],
  [1_234_567, '140000000001.5aarch', [{ denom: 'aarch', amount: '172839380001851851' }]],
  [200_000, '0ufree', []],
])('%i gas at %s costs an exact fee, rounded up', (gas, price, fee) => {
  expect(feeFor(gas, price)).toEqual(fee)
})
