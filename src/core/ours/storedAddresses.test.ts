import { fromBech32, toBase64, toBech32, toUtf8 } from '@cosmjs/encoding'
import { sha256 } from '@noble/hashes/sha2'
import { expect, test } from 'vitest'
import { findStoredAddresses, splitKey } from './storedAddresses'

const contract = toBech32('wasm', sha256('contract'))
const account = toBech32('wasm', sha256('account').slice(0, 20))
const bytesOf = (address: string) => fromBech32(address, 90).data
const raw = (address: string) => String.fromCharCode(...bytesOf(address))
const json = (value: unknown) => toUtf8(JSON.stringify(value))
const find = (key: string, value: Uint8Array, known?: string[]) =>
  findStoredAddresses(key, value, { prefix: 'wasm', known })

test.each([
  ['text', json({ owner: account }), { address: account, form: 'text', path: ['owner'], isWhole: true }],
  ['capitals', json([account.toUpperCase()]), { address: account, form: 'text', path: ['0'] }],
  ['part of a denom', json(`factory/${contract}/gold`), { address: contract, isWhole: false }],
  [
    'base64',
    json({ a: { b: toBase64(bytesOf(contract)) } }),
    { address: contract, form: 'base64', path: ['a', 'b'] },
  ],
  ['raw bytes', bytesOf(account), { address: account, form: 'bytes', path: [] }],
  ['a list of numbers', json([...bytesOf(account)]), { address: account, form: 'bytes' }],
  [
    'a message in base64',
    json({ msg: toBase64(json({ to: account })) }),
    { address: account, path: ['msg', 'to'] },
  ],
])('finds an address that a value holds as %s', (_, value, expected) => {
  expect(find('config', value)).toMatchObject([{ place: 'value', ...expected }])
})

test('finds each address of a key, with its part', () => {
  expect(find(`\0\x05stake\0\x20${raw(contract)}${account}`, json(1))).toMatchObject([
    { address: contract, form: 'bytes', place: 'key', path: ['1'] },
    { address: account, form: 'text', place: 'key', path: ['2'] },
  ])
})

test('finds raw addresses that are joined into one part only where they are known', () => {
  const key = `\0\x05pairsucosm${raw(contract)}`
  expect(find(key, json(1))).toEqual([])
  expect(find(key, json(1), [contract])).toMatchObject([{ address: contract, isWhole: false }])
})

test('keeps a raw address whole that begins as a length does', () => {
  const last = `\0\x03${raw(account).slice(2)}`
  expect(splitKey(`\0\x05stake${last}`)).toEqual(['stake', last])
})

test.each([
  ['an address of another chain', json(toBech32('juno', bytesOf(account)))],
  ['a wrong checksum', json(`${account.slice(0, -1)}${account.endsWith('q') ? 'p' : 'q'}`)],
  ['twenty letters', toUtf8('abcdefghijklmnopqrst')],
  ['twenty letters in base64', json(toBase64(toUtf8('abcdefghijklmnopqrst')))],
  ['a long amount', json('1'.repeat(28))],
  ['a 256-bit number', Uint8Array.from({ length: 32 }, (_, index) => (index < 28 ? 0 : 200))],
])('takes %s for no address', (_, value) => {
  expect(find('config', value)).toEqual([])
})
