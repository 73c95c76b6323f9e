// @vitest-environment happy-dom
import { cleanup, configure, fireEvent, render, screen, waitFor } from '@testing-library/react'
import { makeWasmMessage } from 'cw-docket'
import { cardsOf, checkConformance } from 'cw-docket/testing'
import { FormProvider, useForm } from 'react-hook-form'
import { expect, test } from 'vitest'
import { ActionsEditor } from '../../../src/editor/ActionsEditor'
import { DraftEncoder } from '../../../src/editor/DraftEncoder'
import { exampleAddress } from '../../../src/core/cosmos/address'
import * as plugins from '../../../src/plugins'
import { ExampleScope } from '../../../src/testing/ExampleScope'
import { withPlugin } from '../../../src/testing/withPlugin'

configure({ asyncUtilTimeout: 30_000 })

const contract = exampleAddress('wasm', 3, 'contract')
const call = (msg, funds = []) =>
  makeWasmMessage({ wasm: { execute: { contract_addr: contract, msg, funds } } })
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

test('a price that is shown without an input is not listed again', async () => {
  const [card] = await cardsOf(plugins.nftMinter, [call('mint', [{ denom: 'ucosm', amount: '25000000' }])])
  expect(card.text).toContain('Plugin: nft-minter')
  expect(card.text).not.toContain('Also in this message')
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

/** Opens an action in the editor, and gives `work` a way to read its data. */
function editing(plugin, answers, action, work) {
  let form
  function Editor() {
    form = useForm({ defaultValues: { actions: [action] } })
    return (
      <FormProvider {...form}>
        <ActionsEditor name="actions" encoder={new DraftEncoder()} />
      </FormProvider>
    )
  }
  return withPlugin(plugin, async () => {
    render(
      <ExampleScope scope={{ name: 'wallet', answers }}>
        <Editor />
      </ExampleScope>,
    )
    await work(() => form.getValues('actions.0.data')).finally(cleanup)
  })
}

const type = async (label, value) =>
  fireEvent.change(await screen.findByLabelText(label), { target: { value } })

test("a new purchase takes the minter's price, and a drafted one only when asked", async () => {
  const { nftMinter } = plugins
  const priced = { contract, payment: 'native', denom: 'ucosm', amount: '25000000' }
  await editing(nftMinter, nftMinter.exampleAnswers, { key: 'buyNft' }, async (data) => {
    await type('Minter', contract)
    await waitFor(() => expect(data()).toEqual(priced))
  })
  await editing(
    nftMinter,
    nftMinter.exampleAnswers,
    { key: 'buyNft', data: { ...priced, amount: '1' } },
    async (data) => {
      const pay = await screen.findByText('Pay this price')
      expect(data().amount).toBe('1')
      fireEvent.click(pay)
      expect(data()).toEqual(priced)
    },
  )
})

test('the name service says that a name is free, and fills in its price', async () => {
  const price = { denom: 'ucosm', amount: '2000000' }
  const answers = { resolve_record: { address: null }, config: { purchase_price: price } }
  await editing(plugins.nameService, answers, { key: 'nameService' }, async (data) => {
    await type('Name service', contract)
    await type('Name', 'our.dao')
    await screen.findByText('Nobody: the name is free')
    fireEvent.click(await screen.findByText('Pay this price'))
    await waitFor(() => expect(screen.getByLabelText('Amount').value).toBe('2'))
    expect(data().funds).toEqual([price])
  })
})
