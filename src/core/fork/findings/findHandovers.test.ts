import { fromBech32, toBase64 } from '@cosmjs/encoding'
import { expect, test } from 'vitest'
import { exampleAddress } from '../../cosmos/address'
import { executeMsg } from '../../cosmos/cosmosMsg'
import { decodeKey } from '../changes/decodeKey'
import { findHandovers } from './findHandovers'

const [DAO, CONTRACT] = [1, 2].map((seed) => exampleAddress('wasm', seed, 'contract'))
const [STRANGER, OTHER] = [3, 4].map((seed) => exampleAddress('wasm', seed))
const raw = (address: string) => toBase64(fromBech32(address, 90).data)
const stored = (value) => (value === undefined ? undefined : { text: JSON.stringify(value) })

/** Each action is `[key, before, after]`, where a map's key is a list. */
function found(actions, method = { tidy_up: {} }) {
  const toAction = ([place, before, after]) => {
    const [name, ...parts] = [place].flat()
    const change = {
      contract: CONTRACT,
      key: name ? String(place) : undefined,
      name,
      parts,
      before: stored(before),
      after: stored(after),
    }
    return { call: { msg: executeMsg(CONTRACT, method) }, changes: [change] }
  }
  return findHandovers({ actions: actions.map(toAction) }, DAO).map(({ severity, code, params }) => [
    severity,
    code,
    params.to,
  ])
}

test.each([
  ['a role', 'owner', DAO, STRANGER, ['danger', 'roleHandedOver', STRANGER]],
  [
    'a nested role',
    'token_info',
    { mint: { minter: DAO } },
    { mint: { minter: STRANGER } },
    ['danger', 'roleHandedOver', STRANGER],
  ],
  ['a role in capitals', 'owner', DAO, STRANGER.toUpperCase(), ['danger', 'roleHandedOver', STRANGER]],
  [
    'a role kept as bytes',
    'config',
    { gov: raw(DAO) },
    { gov: raw(STRANGER) },
    ['danger', 'roleHandedOver', STRANGER],
  ],
  [
    'a shared role',
    'list',
    { admins: [DAO] },
    { admins: [DAO, STRANGER] },
    ['danger', 'roleHandedOver', STRANGER],
  ],
  ["a contract's admin", '', { admin: DAO }, { admin: STRANGER }, ['danger', 'adminHandedOver', STRANGER]],
  ['any other value', 'fee_collector', DAO, STRANGER, ['warning', 'daoReplaced', STRANGER]],
  [
    'a role that goes',
    'token_info',
    { mint: { minter: DAO } },
    { mint: null },
    ['danger', 'roleGivenUp', undefined],
  ],
  [
    'an offer',
    'ownership',
    { owner: DAO },
    { owner: DAO, pending_owner: STRANGER },
    ['warning', 'roleStored', STRANGER],
  ],
  [
    'a new entry in a map of roles',
    ['operators', DAO, STRANGER],
    undefined,
    {},
    ['warning', 'roleStored', STRANGER],
  ],
  [
    'an NFT that a call takes in passing',
    ['tokens', '7'],
    { owner: DAO },
    { owner: STRANGER },
    ['danger', 'roleHandedOver', STRANGER],
  ],
])('finds %s', (_, place, before, after, expected) => {
  expect(found([[place, before, after]])).toEqual([expected])
})

test.each([
  ['a role that the DAO gains', [['owner', STRANGER, DAO]]],
  ['an offer that it takes up', [['ownership', { owner: OTHER, pending_owner: DAO }, { owner: DAO }]]],
  [
    'a role that it gets back',
    [
      ['owner', DAO, STRANGER],
      ['owner', STRANGER, DAO],
    ],
  ],
  [
    'a new NFT',
    [
      [['tokens', '7'], undefined, { owner: STRANGER }],
      [['tokens__owner', STRANGER, '7'], undefined, 1],
    ],
  ],
  [
    'a burned NFT',
    [
      [['tokens', '7'], { owner: DAO }, undefined],
      [['tokens__owner', DAO, '7'], 1, undefined],
    ],
  ],
  [
    'the roles of a new contract',
    [
      ['', undefined, { admin: STRANGER }],
      ['owner', undefined, STRANGER],
    ],
  ],
])('is quiet about %s', (_, actions) => {
  expect(found(actions)).toEqual([])
})

test('is quiet about an NFT only where it goes to whom the action says', () => {
  const transfer = { transfer_nft: { token_id: '7', recipient: OTHER } }
  expect(found([[['tokens', '7'], { owner: DAO }, { owner: OTHER }]], transfer)).toEqual([])
  expect(found([[['tokens', '7'], { owner: DAO }, { owner: STRANGER }]], transfer)).toHaveLength(1)
})

test.each([
  ['config', ['config']],
  [`\0\x07balance${OTHER}`, ['balance', OTHER]],
  [`\0\x07ballots\0\x08\0\0\0\0\0\0\x01\x02${OTHER}`, ['ballots', '258', OTHER]],
  ['\0\x0cproposals_v2\0\0\0\0\0\0\0\x05', ['proposals_v2', '5']],
  ['\0\x09short', ['0x000973686f7274']],
])('decodes the key %j', (key, [name, ...parts]) => {
  expect(decodeKey(key)).toEqual({ name, parts })
})
