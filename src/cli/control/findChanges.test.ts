import { expect, test } from 'vitest'
import { exampleAddress } from '../../core/cosmos/address'
import { findChanges } from './findChanges'

const [dao, farm, token, stranger] = [1, 2, 3, 4].map((seed) => exampleAddress('wasm', seed, 'contract'))
const holder = exampleAddress('wasm', 5)
const owner = { by: dao, how: 'role', role: 'config.owner' }
const limit = (amount) => [{ token: { type: 'cw20', denom: token }, amount }]

function look({ controls = [owner], powers = [], unanswered = [] }) {
  const contract = (address, own) => ({ address, label: '', codeId: '1', admin: null, controls: own })
  return {
    contracts: [contract(dao, []), contract(farm, controls)],
    powers: powers.map((power) => ({
      id: 'one',
      kind: 'allowance',
      holder,
      over: dao,
      asset: token,
      ...power,
    })),
    missed: unanswered.map((subject) => ({ code: 'unanswered', subject })),
  }
}

const kindsBetween = async (before, now) =>
  (await findChanges(undefined, look(before) as never, look(now) as never)).map(({ kind }) => kind)

test.each([
  ['a stranger’s contract', stranger, ['roleLost', 'powerGone']],
  ['the power’s token', token, ['roleLost']],
  ['the DAO', dao, []],
])('losses, where the node gives no answer about %s', async (_, subject, told) => {
  expect(await kindsBetween({ powers: [{}] }, { controls: [], unanswered: [subject] })).toEqual(told)
})

test.each([
  ['earlier', { at_height: 5 }, 'powerShrunk'],
  ['later', { at_height: 50 }, 'powerGrown'],
  ['never', undefined, 'powerGrown'],
])('a power that now ends %s', async (_, expires, kind) => {
  expect(await kindsBetween({ powers: [{ expires: { at_height: 9 } }] }, { powers: [{ expires }] })).toEqual([
    kind,
  ])
})

test('a burn under a token’s cap extends nobody’s power', async () => {
  const minter = (left) => ({ powers: [{ kind: 'minter', over: token, limit: limit(left) }] })
  expect(await kindsBetween(minter('5'), minter('6'))).toEqual([])
})
