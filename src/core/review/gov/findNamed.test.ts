import { fromBech32, toBase64, toHex, toUtf8 } from '@cosmjs/encoding'
import { expect, test } from 'vitest'
import { exampleAddress } from '../../cosmos/address'
import { toBase64Json } from '../../cosmos/base64Json'
import { executeMsg } from '../../cosmos/cosmosMsg'
import { findNamed } from './findNamed'
import { mayTouch } from './mayTouch'

const [DAO, POOL, OTHER] = [1, 2, 3].map((seed) => exampleAddress('wasm', seed, 'contract'))
const viewpoint = { dao: { address: DAO }, contracts: [], positions: [POOL] }
const unknown = (bytes) => ({ stargate: { type_url: '/other.Msg', value: toBase64(bytes) } })

test.each([
  ['in capitals', (address) => ({ bank: { send: { to_address: address.toUpperCase(), amount: [] } } })],
  ['in a hook of a call', (to) => executeMsg(OTHER, { send: { msg: toBase64Json({ pay: { to } }) } })],
  ['as hex', (address) => executeMsg(OTHER, { pay: toHex(fromBech32(address, 90).data) })],
  [
    'as bytes of an unknown type',
    (address) => unknown(Uint8Array.of(10, 32, ...fromBech32(address, 90).data)),
  ],
  [
    'as base64 after a tag and a length that are letters',
    (to) => unknown(toUtf8(`Bd${toBase64Json({ to })}`)),
  ],
])('an address is found %s', (_, naming) => {
  expect(findNamed([OTHER, DAO, POOL].map(naming), viewpoint)).toEqual([
    { position: 1, address: DAO, as: 'ours', how: 'named' },
    { position: 2, address: POOL, as: 'position', how: 'named' },
  ])
})

test.each([
  ['no', []],
  ['no', [{ bank: { send: { to_address: OTHER, amount: [] } } }, unknown(toUtf8(OTHER))]],
  ['maybe', [executeMsg(OTHER, { tidy_up: {} })]],
  ['yes', [unknown(toUtf8(POOL))]],
])('whether a proposal may touch us is %s with no node to ask (%#)', async (answer, msgs) => {
  expect(await mayTouch(undefined, msgs, viewpoint)).toBe(answer)
})
