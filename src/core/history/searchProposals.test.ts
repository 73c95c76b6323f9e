import { expect, test } from 'vitest'
import { exampleAddress, shortenAddress } from '../cosmos/address'
import { searchable, searchProposals } from './searchProposals'

const [ANA, BEN] = [1, 2].map((seed) => exampleAddress('wasm', seed))
const pay = (to_address) => [{ bank: { send: { to_address, amount: [] } } }]
const entry = (id, fields, shown = []) =>
  searchable(
    { name: `A${id}`, proposal: { id, title: 'Pay', description: '', proposer: '', msgs: [], ...fields } },
    shown,
  )

const ALL = [
  entry(42, { msgs: pay(ANA) }, ['250.5 COSM']),
  entry(43, { description: 'For invoice 42.', msgs: pay(BEN) }, ['25.05 COSM']),
  entry(44, { description: 'Order 1420, at 3.42 or 42.5 each' }, ['250 COSM']),
]

test.each([
  ['250.5', ['A42']],
  ['250.50 cosm', ['A42']],
  ['250.00', ['A44']],
  [shortenAddress(ANA), ['A42']],
  [shortenAddress(BEN).replace('…', '...'), ['A43']],
  [`${ANA.slice(0, 11)}…${BEN.slice(-6)}`, []],
  ['42', ['A42', 'A43']],
  ['A42', ['A42']],
  ['(42 [', []],
])('a search for %s finds %j', (query, names) => {
  expect(searchProposals(ALL, query, []).map(({ name }) => name)).toEqual(names)
})
