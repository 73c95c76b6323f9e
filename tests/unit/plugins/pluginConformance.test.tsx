// @vitest-environment happy-dom
import {
  ActionOptionsContextType,
  asDigits,
  contractNamed,
  defineAction,
  defineChainAction,
  defineChainSpec,
  GearEmoji,
  inBase64,
  jsonAt,
  makeWasmMessage,
  NestedActionsInput,
  PROTOBUF_TYPE,
  TextInput,
  wasmExecute,
  wire,
} from 'cw-docket'
import { cardsOf, checkConformance, messagesOf } from 'cw-docket/testing'
import { useState } from 'react'
import { useTranslation } from 'react-i18next'
import { expect, test } from 'vitest'
import { exampleContract } from '../../../src/actions/examples'
import { exampleAddress } from '../../../src/core/cosmos/address'
import { EXAMPLE_DAO } from '../../../src/testing/scopes'
import classic, { makeMottoAction } from './classicAction'

const maker =
  (changes, definition = {}) =>
  (options) => ({
    ...defineAction(options, {
      key: 'greet',
      label: 'Greet',
      description: 'Says hello.',
      Icon: GearEmoji,
      Component: ({ fieldNamePrefix, isCreating }) => (
        <TextInput fieldName={`${fieldNamePrefix}name`} disabled={!isCreating} />
      ),
      fields: { name: wire.text() },
      message: ({ name }) => wasmExecute(EXAMPLE_DAO.address, { greet: { name } }),
      examples: [{ name: 'Ada' }],
      ...definition,
    }),
    ...changes,
  })
const greeter = (changes = {}, definition = {}) => ({
  name: 'greeter',
  actions: [maker(changes, definition)],
})

const STRANGER = exampleAddress('wasm', 9)
const call = (msg, contract_addr = EXAMPLE_DAO.address) =>
  makeWasmMessage({ wasm: { execute: { contract_addr, msg, funds: [] } } })
const payment = { bank: { send: { to_address: STRANGER, amount: [{ denom: 'ucosm', amount: '1' }] } } }
const nameIn = (msg) => jsonAt(msg, 'wasm', 'execute', 'msg', 'greet', 'name')
const reading = (name) => (typeof name === 'string' ? { match: true, data: { name } } : { match: false })

const looseDecoder = (msg) =>
  reading('wasm' in msg && 'execute' in msg.wasm && 'greet' in msg.wasm.execute.msg && nameIn(msg))
function useSometimes(msg) {
  // eslint-disable-next-line react-hooks/rules-of-hooks
  if (nameIn(msg)) useState()
  return reading(nameIn(msg))
}
function Wordless(props) {
  return (
    <TextInput
      fieldName={`${props.fieldNamePrefix}name`}
      label={useTranslation().t('form.nmae')}
      disabled={!props.isCreating}
    />
  )
}
const relay = {
  fields: { inner: wire.messages() },
  message: ({ inner }) => wasmExecute(EXAMPLE_DAO.address, { relay: { packed: inBase64(inner) } }),
  Component: ({ fieldNamePrefix, isCreating }) => (
    <NestedActionsInput fieldName={`${fieldNamePrefix}inner`} sender="" disabled={!isCreating} />
  ),
  examples: [{ inner: { msgs: [payment] } }],
}
const reversed = (text) => [...text].reverse().join('')
const backwards = {
  initial: '',
  toWire: reversed,
  fromWire: (text) => (typeof text === 'string' ? reversed(text) : undefined),
}
const gift = { fields: { name: backwards }, examples: [{ name: STRANGER }] }

test.each([
  ['a sound action', greeter(), []],
  ['a hidden field', greeter({ Component: () => 'Hello' }), [/^greet: Example 1: the card is the same with/]],
  ['no examples', greeter({ examples: undefined }), [/^greet: It has no examples/]],
  [
    'a missing part',
    greeter({ useDefaults: undefined }),
    [/switched off: actions\[0\]: The action "greet" has no useDefaults/],
  ],
  ['a key of the core', greeter({ key: 'spend' }), [/"spend" is used by both core and the plugin greeter/]],
  ['a maker that offers nothing', { name: 'idle', actions: [() => null] }, [/^actions\[0\] gives null/]],
  ['a part of the wrong type', { name: 'odd', actions: maker({}) }, [/"actions" must be a list/]],
  [
    'a misspelt part',
    { name: 'odd', action: [], onBlocks() {}, checks: [] },
    [/"action" is not.*"actions"\?/, /"onBlock"\?/, /"checks" is not.*"warnings"\?/],
  ],
  ['a later API', { name: 'early', apiVersion: 99 }, [/needs version 99 of the plugin API/]],
  ['a missing string', greeter({ Component: Wordless }), [/string form.nmae is missing/]],
  ['a loose decoder', greeter({ useDecodedCosmosMsg: looseDecoder }), [/throws on .*"accept_ownership"/]],
  [
    'a conditional hook',
    greeter({ useDecodedCosmosMsg: useSometimes }),
    [/calls a hook for some messages only/],
  ],
  ['a nested list that the review sees', greeter({}, relay), []],
  ['one that it does not', greeter({}, { ...relay, children: () => [] }), [/does not see the nested spend/]],
  ['a recipient that it does not see', greeter({}, gift), [/does not see the address wasm1/]],
  [
    'one that is a fact',
    greeter({}, { ...gift, facts: ({ name }) => [{ kind: 'recipient', address: name }] }),
    [],
  ],
])('reports on %s', async (_name, plugin, expected) => {
  expect(await checkConformance(plugin)).toEqual(expected.map((line) => expect.stringMatching(line)))
})

test("checks the actions of a plugin's adapter", async () => {
  const adapter = {
    name: 'lottery',
    handles: ({ contract }) => contract === 'lottery',
    examples: [{ contract: 'lottery', version: '1.0.0' }],
    useActions: (options) => [maker({ Component: () => 'Hello' })(options)],
  }
  expect(await checkConformance({ name: 'lottery', adapters: { voting: [adapter] } })).toEqual([
    expect.stringMatching(/^greet: Example 1: the card is the same/),
  ])
})

test('an action in the classic style conforms, and its loose decoder hides nothing', async () => {
  const withExamples = (options) =>
    options.context.type === ActionOptionsContextType.Dao && makeMottoAction(options)
      ? { ...makeMottoAction(options), examples: [{ motto: 'Onward' }] }
      : null
  expect(await checkConformance({ ...classic, actions: [withExamples] })).toEqual([])

  const msg = { set_item: { key: 'motto', value: 'Onward' } }
  const paying = (funds) =>
    makeWasmMessage({ wasm: { execute: { contract_addr: EXAMPLE_DAO.address, msg, funds } } })
  expect(await messagesOf(classic, 'setMotto', { motto: 'Onward' })).toEqual([paying([])])
  expect(await cardsOf(classic, [paying([]), paying([{ denom: 'ucosm', amount: '9' }])])).toMatchObject([
    { key: 'setMotto', text: expect.stringContaining('Onward') },
    { key: 'execute' },
  ])
})

test('a misspelt field or key is named', async () => {
  await expect(messagesOf(greeter(), 'greet', { nam: 'Ada' })).rejects.toThrow(
    /"nam" is not a field.*"name"\?/,
  )
  await expect(messagesOf(classic, 'setMotto', { moto: 'On' })).rejects.toThrow(/"moto" is not.*"motto"\?/)
  await expect(messagesOf(greeter(), 'greets', {})).rejects.toThrow('Did you mean "greet"?')
})

test("a card has the review's warnings and the plugin's, whatever its decoder throws", async () => {
  const find = ({ steps }) =>
    steps.filter((step) => step.call?.name === 'greet').map(({ position }) => ({ position, text: 'Hi' }))
  const plugin = {
    ...greeter({ useDecodedCosmosMsg: looseDecoder, mayMatch: undefined }),
    warnings: [{ code: 'greets', severity: 'info', find }],
  }
  const handover = { wasm: { update_admin: { contract_addr: EXAMPLE_DAO.address, admin: STRANGER } } }
  const cards = await cardsOf(plugin, [call('accept_ownership'), call({ greet: { name: 'Ada' } }), handover])
  expect(cards.map(({ key }) => key)).toEqual(['execute', 'greet', 'updateAdmin'])
  expect(cards[1].warnings).toEqual(['greets'])
  expect(cards[2].warnings).not.toEqual([])

  const broken = { name: 'broken', warnings: [{ code: 'odd', severity: 'info', find: () => null.steps }] }
  await expect(cardsOf(broken, [payment])).rejects.toThrow('The check broken: odd threw')
})

test('a field that a card leaves out is listed under it, even where it repeats one that is shown', async () => {
  const plugin = greeter(
    {},
    {
      fields: { name: wire.text(), heir: wire.text(), unused: wire.text('spare') },
      message: ({ name, heir }) => wasmExecute(EXAMPLE_DAO.address, { greet: { name, heir } }),
    },
  )
  const [{ text }] = await cardsOf(plugin, [call({ greet: { name: 'Ada', heir: 'Ada' } })])
  expect(text).toMatch(/Plugin: greeterAdaAlso in this messageheirAdaRaw/)
})

test("a plugin can have a chain module's message, and confirm a contract by its name", async () => {
  const Component = (props) => (
    <TextInput fieldName={`${props.fieldNamePrefix}id`} disabled={!props.isCreating} />
  )
  const cancel = (options) => {
    const spec = defineChainSpec(options, {
      key: 'cancelProposal',
      fields: { id: wire.integer() },
      protobuf: ({ signer, id }) => ({
        [PROTOBUF_TYPE]: '/cosmos.gov.v1.MsgCancelProposal',
        proposalId: asDigits(id),
        proposer: signer,
      }),
      examples: [{ id: '7' }],
    })
    return defineChainAction(options, {
      ...spec,
      label: 'Cancel',
      description: '',
      Icon: GearEmoji,
      Component,
    })
  }
  expect(await checkConformance({ name: 'gov', actions: [cancel] })).toEqual([])

  const message = ({ name }) => wasmExecute(name, { greet: {} })
  const plugin = greeter({}, { message, confirm: contractNamed('name', 'cw-vesting') })
  const calls = ['cw-vesting', 'cw-token-swap'].map((name) =>
    call({ greet: {} }, exampleContract({ bech32Prefix: 'wasm' }, name)),
  )
  expect((await cardsOf(plugin, calls)).map(({ key }) => key)).toEqual(['greet', 'execute'])
})

test('a nested sender for which a maker throws does not switch the plugin off', async () => {
  const picky = (options) => (options.address === '' ? null.address : maker({}, relay)(options))
  const msgs = [call({ relay: { packed: btoa(JSON.stringify([payment])) } })]
  expect(await cardsOf({ name: 'picky', actions: [picky] }, msgs)).toMatchObject([
    { key: 'greet', text: expect.stringContaining(STRANGER) },
  ])
})
