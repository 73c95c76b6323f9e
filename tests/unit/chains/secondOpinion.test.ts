import { expect, test } from 'vitest'
import { othersThan } from '../../../src/core/chain/operators'

test('two names of one operator are no second opinion', () => {
  const urls = ['https://a.one.example', 'https://b.one.example:443/juno', 'https://rpc.two.example']
  expect(othersThan(urls[0], urls)).toEqual([urls[2]])
})
