import { fromBech32, toBase64, toHex, toUtf8 } from '@cosmjs/encoding'
import { expect, test } from 'vitest'
import { createTranslator } from '../../../headless/translator'
import { exampleAddress } from '../../cosmos/address'
import { phraseText } from '../../review/reviewText'
import { readableChanges, readStored } from './readStorage'
import { readValue } from './readValue'
import { changePhrase, labelText, readableText } from './storageText'

const words = createTranslator()
const [contract, token] = [1, 2].map((seed) => exampleAddress('wasm', seed, 'contract'))
const account = exampleAddress('wasm', 3)
const raw = (address) => fromBech32(address, 90).data
const tokenOf = (ref) => ({
  ...ref,
  symbol: ref.type === 'cw20' ? 'DEX' : 'COSM',
  decimals: 6,
  verified: true,
})
const shown = (name, value) => readableText(words, readValue(value, { contract, path: [name] }), tokenOf)
const keyOf = (...parts) =>
  toHex(
    Uint8Array.from(
      parts.flatMap((part, index) => [...(index < parts.length - 1 ? [0, part.length] : []), ...part]),
    ),
  )

test.each([
  ['owner', toBase64(raw(account)), account],
  ['owner', toBase64(raw(token)), token],
  ['owner', [...raw(account)], account],
  ['owner', [...toUtf8(account)], account],
  ['merkle_root', toBase64(raw(token)), '32 bytes'],
  ['checksum', toHex(raw(token)), '32 bytes'],
  ['data', toBase64(new Uint8Array(300).fill(200)), '300 bytes'],
  ['data', toBase64(Uint8Array.from([200, ...toUtf8(account.repeat(100))])), '4,301 bytes'],
  ['config', { constructor: 'a', toString: 'b' }, '{constructor: a; toString: b}'],
  ['msg', toBase64(toUtf8(JSON.stringify({ send: { to: account } }))), `{send: {to: ${account}}}`],
  ['denom', `ibc/${'27394FB0'.repeat(8)}`, `ibc/${'27394FB0'.repeat(8)}`],
  ['asset', { info: { token: { contract_addr: toBase64(raw(token)) } }, amount: '1500000' }, '1.5 DEX'],
  ['asset', { info: { native_token: { denom: 'ucosm' } }, amount: '1500000' }, '1.5 COSM'],
  ['coin', { denom: 'ucosm', amount: '2000000', memo: 'x' }, '{amount: 2 COSM; memo: x}'],
  [
    'pool',
    { staking_token: token, bond_amount: '1000000', pending: '7' },
    `{staking_token: ${token}; bond_amount: 1 DEX; pending: 7}`,
  ],
  ['holder', { address: account, amount: '5' }, `{address: ${account}; amount: 5}`],
  ['commission_rate', '1', '100%'],
  ['swap_fee', '0.002', '0.2%'],
  ['fee_bps', 30, '0.3%'],
  ['fee', '1', '1'],
  ['fee', 3000000000, '3000000000'],
  ['fee_percent', '0.5', '0.5'],
  ['exchange_rate', '0.5', '0.5'],
  ['unbonding_period', 3153600000, 'about 100 years (36,500 days) (if 3153600000 is in seconds)'],
  ['lock_seconds', 604800, '7 days'],
  ['period_blocks', 100, '100 blocks'],
  ['period_days', 7, '7'],
  ['voting_period', { time: 60 }, '1 minute'],
  ['start_time', 1800000000, '2027-01-15T08:00:00.000Z'],
  ['last_timestamp', '1800000000000000000', '2027-01-15T08:00:00.000Z'],
  ['expires', { at_time: '1800000000000000000' }, '2027-01-15T08:00:00.000Z'],
  ['last_price', 1800000000, '1800000000'],
  ['start_height', 1800000000, '1800000000'],
])('%s, case %#', (name, value, text) => expect(shown(name, value)).toBe(text))

test('a key shows the addresses in it, also where one is joined to other bytes', () => {
  const key = keyOf(toUtf8('order'), [...toUtf8('ucosm'), ...raw(token)], raw(account), [0, 0, 0, 7])
  const { label } = readStored({ contract, key, value: undefined }, { known: [token] })
  expect(labelText(words, label)).toBe(`order › ucosm + ${token} › ${account} › 7`)
})

const sentences = (before, after) => {
  const [old, next] = [before, after].map((value) => ({ text: JSON.stringify(value) }))
  const change = {
    contract,
    key: keyOf(toUtf8('config')),
    name: 'config',
    parts: [],
    before: old,
    after: next,
  }
  return readableChanges(change).map((row) => phraseText(words, changePhrase(words, row, tokenOf)))
}

test('a whole number is a share where the same field held a fraction', () => {
  expect(sentences({ fee: '0.002', cap: 5 }, { fee: '1', cap: 5 })).toEqual([
    'The fee goes from 0.2% to 100%.',
  ])
})

test('an amount that changes keeps its token', () => {
  const price = (amount) => ({ price: { denom: 'ucosm', amount } })
  expect(sentences(price('1000000'), price('2500000'))).toEqual(['The price goes from 1 COSM to 2.5 COSM.'])
})

test('a change that is smaller than what is shown still has a row', () => {
  const ends = (nanos) => ({ at_time: `180000000000000000${nanos}` })
  expect(sentences(ends(1), ends(2))).toHaveLength(1)
})
