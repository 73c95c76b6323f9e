// @vitest-environment happy-dom
import { selector, useRecoilValue } from 'recoil'
import { afterEach, describe, expect, test, vi } from 'vitest'
import {
  defineAction,
  GearEmoji,
  makeWasmMessage,
  sequence,
  useActionOptions,
  wasmExecute,
  wire,
} from '../../../src'
import { ActionsProvider } from '../../../src/actions/senders/ActionsProvider'
import { MessageCards } from '../../../src/cards/MessageCards'
import { readerOf, rememberReader } from '../../../src/actionBase/readerOf'
import { buildRegistry } from '../../../src/actions/registry'
import { exampleAddress } from '../../../src/core/cosmos/address'
import { executeMsg } from '../../../src/core/cosmos/cosmosMsg'
import { hookFailure } from '../../../src/testing/hookFailure'
import { mount } from '../../../src/testing/mount'

const CONTRACT = exampleAddress('wasm', 60, 'contract')
const ping = (funds = []) => executeMsg(CONTRACT, { ping: { id: 1 } }, funds)

/** Matches on the presence of one key, as hand-written decoders tend to. */
const sloppy = {
  key: 'ping',
  Icon: GearEmoji,
  label: 'Ping',
  description: '',
  Component: ({ data }) => <p>Ping {data.id}</p>,
  useDefaults: () => ({ id: 0 }),
  useTransformToCosmos: () => (data) =>
    makeWasmMessage({ wasm: { execute: { contract_addr: CONTRACT, funds: [], msg: { ping: data } } } }),
  useDecodedCosmosMsg: (msg) => {
    const call = msg.wasm?.execute?.msg?.ping
    return call ? { match: true, data: { id: call.id } } : { match: false }
  },
}

function read(make, msgs) {
  let sources
  function Cards() {
    const options = useActionOptions()
    sources ??= [{ name: 'the test', actions: [make(options)] }]
    return (
      <ActionsProvider options={options} sources={sources}>
        <MessageCards msgs={msgs} />
      </ActionsProvider>
    )
  }
  return mount({ name: 'wallet' }, <Cards />, (container) =>
    [...container.querySelectorAll('article')].map((card) => ({
      key: card.dataset.action,
      text: card.textContent,
    })),
  )
}

const keysOf = async (make, msgs) => (await read(make, msgs)).map(({ key }) => key)

afterEach(() => vi.restoreAllMocks())

test('a sloppy decoder keeps only the messages that its data gives again', async () => {
  const msgs = [
    ping(),
    ping([{ denom: 'ucosm', amount: '5' }]),
    executeMsg(exampleAddress('wasm', 61, 'contract'), { ping: { id: 1 } }),
    executeMsg(CONTRACT, { ping: { id: 1, to: 'elsewhere' } }),
    executeMsg(CONTRACT, { ping: { to: null, id: 1 } }),
    { ...ping(), extra: true },
  ]
  expect(await keysOf(() => sloppy, msgs)).toEqual([
    'ping',
    'execute',
    'execute',
    'execute',
    'ping',
    'custom',
  ])
})

describe('code that throws', () => {
  const fail = () => {
    throw new Error('Broken on purpose')
  }

  test.each(['useDecodedCosmosMsg', 'useTransformToCosmos', 'mayMatch'])(
    'in %s is no match',
    async (hook) => {
      const logged = vi.spyOn(console, 'error').mockImplementation(() => {})
      expect(await keysOf(() => ({ ...sloppy, [hook]: fail }), [ping(), ping()])).toEqual([
        'execute',
        'execute',
      ])
      expect(logged).toHaveBeenCalled()
    },
  )

  test('in a component leaves the message on the card', async () => {
    vi.spyOn(console, 'error').mockImplementation(() => {})
    const [card] = await read(() => ({ ...sloppy, Component: fail }), [ping()])
    expect(card.text).toContain('Broken on purpose')
    expect(card.text).toContain('"ping"')
  })
})

test('a decoder may wait for state', async () => {
  const late = selector({ key: 'late', get: () => new Promise((resolve) => setTimeout(resolve, 50, 1)) })
  const waiting = {
    ...sloppy,
    useDecodedCosmosMsg: () => ({ match: true, data: { id: useRecoilValue(late) } }),
  }
  expect(await keysOf(() => waiting, [ping(), executeMsg(CONTRACT, { other: {} })])).toEqual([
    'ping',
    'execute',
  ])
})

describe('an action that is made from a spec', () => {
  const makeWith = (parts) => (options) =>
    defineAction(options, {
      key: 'ping',
      Icon: GearEmoji,
      Component: () => null,
      fields: { id: wire.integer() },
      message: ({ id }) => wasmExecute(CONTRACT, { ping: { id } }),
      ...parts,
    })
  const pings = (...ids) => ids.map((id) => executeMsg(CONTRACT, { ping: { id } }))

  test('gets its card while another message waits for its confirmation', async () => {
    let answer
    const slow = new Promise((resolve) => (answer = resolve))
    const confirm = async ({ id }) => (id === '1' ? slow : id === '2')
    const keys = keysOf(makeWith({ confirm }), pings(1, 2, 3))
    const drawn = () => [...document.querySelectorAll('article')].map((card) => card.dataset.action)
    await vi.waitFor(() => expect(drawn()).toEqual(['ping', 'execute']), 20_000)
    answer(true)
    expect(await keys).toEqual(['ping', 'ping', 'execute'])
  })

  test('gives way where its confirmation fails', async () => {
    const confirm = () => Promise.reject(new Error('No answer'))
    expect(await keysOf(makeWith({ confirm }), pings(1))).toEqual(['execute'])
  })

  test('is read without its hooks, and conformance finds hooks that differ', async () => {
    const useDecodedCosmosMsg = vi.fn(() => ({ match: false }))
    let action
    const make = (options) => {
      const honest = makeWith({ confirm: async () => true })(options)
      action = { ...honest, useDecodedCosmosMsg }
      rememberReader(action, readerOf(honest))
      return action
    }
    expect(await keysOf(make, pings(1))).toEqual(['ping'])
    expect(useDecodedCosmosMsg).not.toHaveBeenCalled()
    expect(await hookFailure({ name: 'wallet' }, action, pings(1))).toBe(
      'its hooks read null, and its spec {"id":"1"}',
    )
  })
})

test('an action of two messages takes both, and neither when they disagree', async () => {
  const make = (options) =>
    defineAction(options, {
      key: 'openAndClose',
      Icon: GearEmoji,
      Component: () => null,
      fields: { id: wire.integer() },
      message: ({ id }) =>
        sequence(wasmExecute(CONTRACT, { open: { id } }), wasmExecute(CONTRACT, { shut: { id } })),
    })
  const [open, shut] = ['open', 'shut'].map((name) => (id) => executeMsg(CONTRACT, { [name]: { id } }))
  const msgs = [open(1), shut(1), open(2), shut(3), open(4), open(5), shut(5), open(6)]
  expect(await keysOf(make, msgs)).toEqual([
    'openAndClose',
    'execute',
    'execute',
    'execute',
    'openAndClose',
    'execute',
  ])
})

describe('the registry', () => {
  const source = (name, ...keys) => ({ name, actions: keys.map((key) => ({ ...sloppy, key })) })

  test('keeps the order of its sources, with Execute and then Custom last', () => {
    const actions = buildRegistry([source('first', 'custom', 'z', 'execute'), source('second', 'a')])
    expect(actions.map(({ key }) => key)).toEqual(['z', 'a', 'execute', 'custom'])
  })

  test('names both sources of a repeated key', () => {
    expect(() => buildRegistry([source('one pack', 'a'), source('another', 'a')])).toThrow(
      'The action key "a" is used by both one pack and another',
    )
  })
})
