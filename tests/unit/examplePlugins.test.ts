// @vitest-environment happy-dom
import { makeWasmMessage } from 'cw-docket'
import { cardsOf, checkConformance } from 'cw-docket/testing'
import { expect, test } from 'vitest'
import { exampleAddress } from '../../src/cosmos/address'
import * as plugins from '../../src/plugins'

const call = (msg, funds = []) =>
  makeWasmMessage({ wasm: { execute: { contract_addr: exampleAddress('wasm', 3, 'contract'), msg, funds } } })
const cardOf = async (plugin, exampleAnswers, msg) => (await cardsOf({ ...plugin, exampleAnswers }, [msg]))[0]

test.each(Object.keys(plugins))('%s conforms', async (name) => {
  expect(await checkConformance(plugins[name])).toEqual([])
})

test.each([
  ['counter', call({ increment: {} })],
  ['adminList', call({ leave: {} })],
  ['nameService', call({ register: { name: 'abc' } })],
  ['epochManager', call({ create_epoch: {} })],
  ['nftMinter', call('mint', [{ denom: 'ucosm', amount: '1' }])],
])('%s leaves the same message to another kind of contract to Execute', async (name, msg) => {
  const plugin = plugins[name]
  const nonsense = Object.fromEntries(Object.keys(plugin.exampleAnswers).map((query) => [query, 'nonsense']))
  expect((await cardOf(plugin, plugin.exampleAnswers, msg)).key).not.toBe('execute')
  expect((await cardOf(plugin, {}, msg)).key).toBe('execute')
  expect((await cardOf(plugin, nonsense, msg)).key).toBe('execute')
})

test('an epoch has a length only once the generation of its manager is known', async () => {
  const msg = call({
    update_config: { epoch_config: { duration: '3600000000000', genesis_epoch: '18446744073709551615' } },
  })
  const textWith = async (answers) =>
    (await cardOf(plugins.epochManager, { config: { epoch_config: {} }, ...answers }, msg)).text
  expect(await textWith({ hooks: { hooks: [] } })).toMatch(/in nanoseconds.*lasts1 hour.*2554/)
  expect(await textWith({ ownership: {} })).toMatch(/in seconds.*lasts1,000,000,000 hours.*Later than/)
  expect(await textWith({})).toContain('in an unknown unit3600000000000Genesis')
})

test('a purchase warns of a wrong price and of a sold-out collection', async () => {
  const config = { ...plugins.nftMinter.exampleAnswers.get_config, unused_token_id: 100 }
  const card = await cardOf(
    plugins.nftMinter,
    { get_config: config },
    call('mint', [{ denom: 'ucosm', amount: '1' }]),
  )
  expect(card.warnings).toEqual(['soldOut', 'wrongPrice'])
})
