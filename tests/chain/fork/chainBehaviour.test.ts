import { createHash } from 'node:crypto'
import { toBech32 } from '@cosmjs/encoding'
import { SimulateResponse } from 'cosmjs-types/cosmos/tx/v1beta1/service'
import { describe, expect, test } from 'vitest'
import { netChanges, valueOf } from '../../../src/core/fork/changes/values'
import { rehearse } from '../../../src/core/fork/rehearse'
import { assembleContract, call } from '../../../src/devnet/seed/assembleContract'
import { instantiate, upload } from '../../../src/devnet/seed/contracts'
import { createScripted, writing } from '../../../src/devnet/seed/scriptedContract'
import { asking, createFixture, fromDate } from '../../support/rehearsalFixtures'
import { bankSend, toBinary, wasmExecute } from '../../support/testChain'
import { review } from '../review/setup'
import { rehearsingDao } from './setup'

const world = await rehearsingDao()
const { client, runner, member, other, dao, draft } = world
const token = await world.newToken()
const { harmful, honest: harmless } = await createFixture('rewritesOwner', world)
const { harmful: asksTheChain } = await createFixture('asksTheChain', world)
const pay = (amount) => wasmExecute(token, { transfer: { recipient: other.address, amount } })
const gift = bankSend(other.address, '1000', 'ucosm')

const event = (type: string, fields: object) => ({
  type,
  attributes: Object.entries(fields).map(([key, value]) => ({ key, value, index: true })),
})
const valueIn = ({ attributes }, key) => attributes.find((one) => one.key === key)?.value
const moduleAccount = (name) => toBech32('wasm', createHash('sha256').update(name).digest().subarray(0, 20))

/** The test's node, with `change` deciding each answer to a query whose path ends in `name`. */
const through = (name: string, change) => ({
  ...client,
  rpc: {
    ...client.rpc,
    call(method, params) {
      const ask = async () => (await client.rpc.call(method, params)).response
      if (!params.path?.endsWith(name)) return client.rpc.call(method, params)
      return change(ask, params).then((response) => ({ response }))
    },
  },
})
const encoded = (answer) => Buffer.from(SimulateResponse.encode(answer).finish()).toString('base64')

/** A node whose simulations have what `replace` gives in place of the gift's transfer. */
const aroundGift = (replace) =>
  through('/Simulate', async (ask) => {
    const response = await ask()
    const answer = SimulateResponse.decode(Buffer.from(response.value, 'base64'))
    answer.result.events = answer.result.events.flatMap((one) => {
      if (one.type !== 'transfer' || valueIn(one, 'recipient') !== other.address) return one
      const index = one.attributes.filter(({ key }) => key === 'msg_index')
      return replace(one).map((own) =>
        own === one ? one : { ...own, attributes: [...own.attributes, ...index] },
      )
    })
    return { ...response, value: encoded(answer) }
  })

// wasmd's `Sudo`, and the answer of Osmosis's x/ibc-rate-limit contract for a path with no quota.
const limiter = moduleAccount('a rate limiter')
const RATE_LIMIT = [
  event('sudo', { _contract_address: limiter }),
  event('wasm', {
    _contract_address: limiter,
    method: 'try_transfer',
    channel_id: 'channel-0',
    denom: 'ucosm',
    quota: 'none',
  }),
]
const transfer = (sender, recipient, amount) => event('transfer', { recipient, sender, amount })
// Terra Classic's `DeductTax` pays the fee collector and splits the tax, and then its bank sends what is left.
const taxed = (tax: number, net: number) => () => [
  transfer(dao.core, moduleAccount('fee_collector'), `${tax}ucosm`),
  transfer(moduleAccount('fee_collector'), moduleAccount('burn'), `${tax}ucosm`),
  transfer(dao.core, other.address, `${net}ucosm`),
]

describe('what the chain itself does', () => {
  test('a hook is set aside', async () => {
    const node = aroundGift((own) => [...RATE_LIMIT, own])
    expect(await draft([harmless, gift, pay('1')], node)).toMatchObject({ status: 'confirmed', findings: [] })
  })

  test('a hook that calls another contract is a disagreement', async () => {
    const node = aroundGift((own) => [...RATE_LIMIT, event('execute', { _contract_address: token }), own])
    expect(await draft([harmless, gift], node)).toMatchObject({ status: 'partial', disagreement: {} })
  })

  test('a tax is set aside', async () => {
    expect(await draft([harmless, gift], aroundGift(taxed(5, 995)))).toMatchObject({ status: 'confirmed' })
  })

  test('a shortfall that no tax explains is a disagreement at that action', async () => {
    expect((await draft([harmless, gift], aroundGift(taxed(5, 900)))).disagreement).toEqual({
      position: 1,
      detail: 'the transfers of coins differ',
    })
  })
})

describe('a risk stays a risk', () => {
  const shortchanging = aroundGift(taxed(5, 900))
  /** Shows the fork a token balance of 1, while the node simulates on the real 1,000. */
  const withOtherState = through('/AllContractState', async (ask, { data }) => {
    const response = await ask()
    if (!Buffer.from(data, 'hex').includes(token)) return response
    const poorer = Buffer.from(response.value, 'base64').toString('latin1').replaceAll('"1000"', '"0001"')
    return { ...response, value: Buffer.from(poorer, 'latin1').toString('base64') }
  })
  const nested = (msgs) => [wasmExecute(dao.core, { execute_admin_msgs: { msgs } })]
  const judged = async (msgs, node) => {
    const { verdict, warnings, gaps } = await review(runner, msgs, undefined, node.rpc)
    return { verdict, found: [...warnings, ...gaps].map(({ code }) => code) }
  }

  describe.for([
    ['other transfers', gift, shortchanging, 'rehearsal_disagrees', (msgs) => msgs],
    ['a failure on the fork alone', pay('500'), withOtherState, 'rehearsal_disagrees', (msgs) => msgs],
    ['a query that stops the fork', asksTheChain, client, 'rehearsal_query', (msgs) => msgs],
    ['a stop in the same nested list', asksTheChain, client, 'rehearsal_query', nested],
  ])('with %s', ([, spoiler, node, gap, listOf]) => {
    test.for([
      ['before', [spoiler, harmful]],
      ['after', [harmful, spoiler]],
    ])('%s the harm', async ([, msgs]) => {
      expect(await judged(listOf(msgs), node)).toEqual({
        verdict: 'risk',
        found: expect.arrayContaining(['roleHandedOver', gap]),
      })
    })

    test('and harmless work is only not fully checked', async () => {
      expect((await judged(listOf([spoiler, harmless]), node)).verdict).toBe('incomplete')
    })
  })

  test('after an action that is too long only for the fork', async () => {
    const { harmful: endless } = await createFixture('neverEnds', world)
    const value = encoded(
      SimulateResponse.fromPartial({ gasInfo: { gasUsed: 1n }, result: { events: [event('message', {})] } }),
    )
    const node = through('/Simulate', async () => ({ code: 0, value }))
    const { findings, now } = await draft([endless, harmful], node)
    expect(now.outcome).toMatchObject({ cause: 'steps', position: 0 })
    expect(findings).toMatchObject([{ code: 'roleHandedOver', position: 1 }])
  })

  test('beside an action that reaches a limit only at a later time', async () => {
    const sending = (label, execute) => createScripted(member, { label, items: {}, execute })
    const many = (msg) => writing({}, Array(75).fill(msg))
    const inner = await sending(
      'Inner',
      many({ distribution: { set_withdraw_address: { address: dao.core } } }),
    )
    const outer = await sending(
      'Outer',
      fromDate(Date.now() + 3_600_000, many(wasmExecute(inner, {})), writing({})),
    )
    const { findings, gaps } = await draft([wasmExecute(outer, { tidy_up: {} }), harmful])
    expect(findings).toMatchObject([{ code: 'roleHandedOver', position: 1 }])
    expect(gaps).toContainEqual({ code: 'rehearsal_limit', reason: 'calls' })
  })

  test('where it is the drill that finds it', async () => {
    const lockout = wasmExecute(dao.group, { add_hook: { addr: token } })
    expect((await draft([asksTheChain, lockout])).drill).toMatchObject({ name: 'lockout' })
  })
})

describe('after an IBC transfer', () => {
  const timeout = { block: null, timestamp: '9000000000000000000' }
  const amount = { denom: 'ucosm', amount: '1' }
  const abroad = { ibc: { transfer: { channel_id: 'channel-0', to_address: 'abroad', amount, timeout } } }
  const afterTransfer = async (address) => {
    const execute = asking(
      { bank: { balance: { address, denom: 'ucosm' } } },
      writing({ owner: other.address }),
    )
    const contract = await createScripted(member, { label: 'Pool', items: { owner: dao.core }, execute })
    const request = {
      ...runner,
      msgs: [abroad, wasmExecute(contract, { swap: {} })],
      stage: { name: 'draft' },
    }
    // The test's nodes have no channel to simulate it on.
    return rehearse(client, request, { simulation: Promise.resolve(undefined) })
  }

  test('another account’s balance is answered', async () => {
    expect((await afterTransfer(other.address)).now.outcome).toEqual({ name: 'succeeds' })
  })

  test('the sender’s balance is in doubt, and the harm is found all the same', async () => {
    expect(await afterTransfer(dao.core)).toMatchObject({
      now: { outcome: { name: 'stops', what: 'bank.balance', position: 1 } },
      findings: [{ code: 'roleHandedOver', position: 1 }],
    })
  })
})

describe('a query of an oracle that asks a chain module', async () => {
  const price = { ok: toBinary({ price: '7' }) }
  const code = assembleContract((region) => ({
    instantiate: writing({})(region),
    execute: writing({ source: 'another' })(region),
    reply: writing({})(region),
    migrate: writing({})(region),
    query: asking({ custom: { twap: {} } }, () => region(JSON.stringify(price)))(region),
  }))
  const [codeId] = await upload(member, [code])
  const oracle = await instantiate(member, { codeId, label: 'Oracle', msg: {} })
  const request = JSON.stringify({ wasm: { smart: { contract_addr: oracle, msg: toBinary({ price: {} }) } } })
  const lender = await createScripted(member, {
    label: 'Lender',
    items: {},
    execute: (region) =>
      [region('heard'), region(request), call('query_chain'), call('db_write'), writing({})(region)].flat(),
  })
  const borrow = wasmExecute(lender, { borrow: {} })

  test('is answered by the node', async () => {
    const { status, detail, now } = await draft([borrow])
    expect([status, detail]).toEqual(['confirmed', undefined])
    expect(valueOf(netChanges(now)[0].after)).toEqual({ ok: price })
  })

  test('stops the fork once the run has changed the oracle', async () => {
    expect((await draft([wasmExecute(oracle, { set_source: {} }), borrow])).now.outcome).toMatchObject({
      name: 'stops',
      what: 'custom.twap',
      position: 1,
    })
  })
})
