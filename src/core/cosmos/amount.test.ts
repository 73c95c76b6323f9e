import fc from 'fast-check'
import { expect, test } from 'vitest'
import { formatAmount, formatShare, parseAmount, parseTypedAmount, toDecimalText } from './amount'

test.each([
  ['1.5', 6, '1500000'],
  [' .5 ', 1, '5'],
  ['007.', 0, '7'],
  ['1.2300000', 2, '123'],
  ['4901.849977581594372686', 18, '4901849977581594372686'],
])('%s with %i decimals is %s base units', (text, decimals, amount) => {
  expect(parseAmount(text, decimals)).toEqual({ amount })
})

test.each([
  ['0.0000001', 'tooPrecise'],
  [' ', 'empty'],
  ['-1', 'negative'],
  ['1e3', 'exponent'],
  ['1,000', 'separator'],
  ['1 000', 'separator'],
  ['1.000.000', 'notANumber'],
  ['0x10', 'notANumber'],
  ['.', 'notANumber'],
  ['9'.repeat(40), 'tooLarge'],
])('%s is refused as %s', (text, fault) => expect(parseAmount(text, 6)).toEqual({ fault }))

test('a point that could group thousands is refused where the reader’s own numbers do that', () => {
  expect(parseTypedAmount('48.750', 6, 'es')).toEqual({ fault: 'ambiguous' })
  expect(parseTypedAmount('48.7500', 6, 'es')).toEqual({ amount: '48750000' })
  expect(parseTypedAmount('0.750', 6, 'es')).toEqual({ amount: '750000' })
  expect(parseTypedAmount('48.750', 6, 'es-MX')).toEqual({ amount: '48750000' })
})

test('every Uint128 survives being shown and typed', () => {
  const survives = (amount, decimals) =>
    void expect(parseAmount(toDecimalText(amount, decimals), decimals)).toEqual({ amount: `${amount}` })
  fc.assert(fc.property(fc.bigInt(0n, 2n ** 128n - 1n), fc.nat(38), survives), { seed: 1 })
})

test('amounts follow the locale and keep every digit', () => {
  expect(formatAmount('4901849977581594372686', 6, 'en')).toBe('4,901,849,977,581,594.372686')
  expect(formatAmount('12345500000', 6, 'de')).toBe('12.345,5')
  expect(formatAmount(-5n, 6, 'en')).toBe('-0.000005')
})

test('a share is never rounded up', () => {
  expect([formatShare('499999', '1000000', 'en'), formatShare('0', '0', 'en')]).toEqual(['49.99%', '0%'])
})
