// @vitest-environment happy-dom
import {
  ActionOptionsContextType,
  defineAction,
  GearEmoji,
  makeWasmMessage,
  TextInput,
  wasmExecute,
  wire,
} from 'cw-docket'
import { cardsOf, checkConformance, messagesOf } from 'cw-docket/testing'
import { expect, test } from 'vitest'
import { EXAMPLE_DAO } from '../../../src/testing/scopes'
import classic, { makeMottoAction } from './classicAction'

const maker = (changes) => (options) => ({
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
  }),
  ...changes,
})
const greeter = (changes = {}) => ({ name: 'greeter', actions: [maker(changes)] })

test.each([
  ['a sound action', greeter(), []],
  ['a hidden field', greeter({ Component: () => 'Hello' }), [/^greet: Example 1: the card is the same with/]],
  ['no examples', greeter({ examples: undefined }), [/^greet: It has no examples/]],
  [
    'a missing part',
    greeter({ useDefaults: undefined }),
    [/switched off: The action "greet" has no useDefaults/],
  ],
  ['a key of the core', greeter({ key: 'spend' }), [/"spend" is used by both core and the plugin greeter/]],
  ['a maker that offers nothing', { name: 'idle', actions: [() => null] }, [/^actions\[0\] gives null/]],
  ['a part of the wrong type', { name: 'odd', actions: maker({}) }, [/"actions" must be a list/]],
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
  const call = (funds) =>
    makeWasmMessage({ wasm: { execute: { contract_addr: EXAMPLE_DAO.address, msg, funds } } })
  expect(await messagesOf(classic, 'setMotto', { motto: 'Onward' })).toEqual([call([])])
  expect(await cardsOf(classic, [call([]), call([{ denom: 'ucosm', amount: '9' }])])).toMatchObject([
    { key: 'setMotto', text: expect.stringContaining('Onward') },
    { key: 'execute' },
  ])
})
