import { toHex } from '@cosmjs/encoding'
import { expect, test } from 'vitest'
import { cosmosMsgToProto } from './cosmosMsgToProto'

test.each([
  [2 ** 31 - 1, 'ffffffff07'],
  [2 ** 31, '8080808008'],
  [2 ** 32 - 1, 'ffffffff0f'],
  [2 ** 32, '8080808010'],
])('the id %i is written as the varint %s', (proposal_id, varint) => {
  const { value } = cosmosMsgToProto({ gov: { vote: { proposal_id, vote: 'yes' } } }, 'v')
  expect(toHex(value)).toBe(`08${varint}1201761801`)
})
