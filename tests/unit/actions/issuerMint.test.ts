// @vitest-environment happy-dom
import { expect, test } from 'vitest'
import { exampleAddress } from '../../../src/core/cosmos/address'
import { executeMsg } from '../../../src/core/cosmos/cosmosMsg'
import { loadActions, readCards } from '../../../src/testing/readCards'
import { allScopes, EXAMPLE_ANSWERS } from '../../../src/testing/scopes'

const scope = allScopes().find(({ name }) => name.startsWith('dao-voting-token-staked'))
const PAYEE = exampleAddress('wasm', 5)
const ISSUER = EXAMPLE_ANSWERS.token_contract
const allow = (allowance) =>
  executeMsg(ISSUER, { set_minter_allowance: { address: scope.dao.address, allowance } })
const mint = executeMsg(ISSUER, { mint: { to_address: PAYEE, amount: '5' } })

test('minting through an issuer allows the DAO exactly the amount first', async () => {
  const { encode } = (await loadActions(scope)).find(({ action }) => action.key === 'issuerMint')
  expect(encode({ issuer: ISSUER, to: PAYEE, amount: '5' })).toEqual([allow('5'), mint])
})

test('an allowance beyond the mint gets a card of its own', async () => {
  const cards = await readCards(scope, [allow('5'), mint, allow('5000'), mint])
  expect(cards.map(({ key }) => key)).toEqual(['issuerMint', 'execute', 'execute'])
})
