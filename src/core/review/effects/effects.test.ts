import { describe, expect, test } from 'vitest'
import { executeMsg } from '../../cosmos/cosmosMsg'
import { matchEvents } from './matchEvents'
import { readEffects } from './readEffects'

const event = (type, ...pairs) => ({
  type,
  attributes: pairs.map((pair) => pair.split('=')).map(([key, value]) => ({ key, value })),
})
const CLAIM = ['action=transfer', 'from=dao', 'to=bob', 'amount=5']

describe('readEffects', () => {
  test("credits a contract's claims to that contract alone", () => {
    const { balances } = readEffects([
      event('wasm', '_contract_address=liar', '_contract_address=realtoken', 'token=realtoken', ...CLAIM),
      event('wasm-coin_received', '_contract_address=liar', 'receiver=dao', 'amount=9ucosm'),
      event('wasm', '_contract_address=liar', 'action=transfer', 'from=dao', 'to=bob', 'amount=9ucosm'),
    ])
    expect(balances).toEqual([
      { address: 'dao', token: { type: 'cw20', denom: 'liar' }, delta: '-5' },
      { address: 'bob', token: { type: 'cw20', denom: 'liar' }, delta: '5' },
    ])
  })

  test('nets each coin exactly, and leaves out what comes back', () => {
    const { balances } = readEffects([
      event('coin_spent', 'spender=dao', 'amount=4901849977581594372686ibc/27A6,7ucosm'),
      event('coin_received', 'receiver=dao', 'amount=1ibc/27A6,7ucosm'),
    ])
    expect(balances).toEqual([
      { address: 'dao', token: { type: 'native', denom: 'ibc/27A6' }, delta: '-4901849977581594372685' },
    ])
  })
})

describe('matchEvents', () => {
  const called = (contract) => event('execute', `_contract_address=${contract}`)
  const spans = (contracts, calls) =>
    matchEvents(calls.map(called), { sender: 'dao', msgs: contracts.map((one) => executeMsg(one, {})) }).map(
      ({ from, to, events }) => [from, to, events.length],
    )

  test('gives each message its own events, with those of the contracts that it calls', () => {
    expect(spans(['a', 'a', 'b'], ['a', 'x', 'a', 'b', 'y', 'z'])).toEqual([
      [0, 0, 2],
      [1, 1, 1],
      [2, 2, 3],
    ])
  })

  test('joins two messages where either could have made a call', () => {
    expect(spans(['a', 'b', 'c'], ['a', 'b', 'b', 'c'])).toEqual([
      [0, 1, 3],
      [2, 2, 1],
    ])
  })
})
