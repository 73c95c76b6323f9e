// @vitest-environment happy-dom
import { describe, expect, test } from 'vitest'
import { getActions } from '../../../src/actions/makers'
import { exampleContract } from '../../../src/actions/examples'
import { exampleAddress } from '../../../src/core/cosmos/address'
import { executeMsg, makeWasmMessage, openMsg } from '../../../src/core/cosmos/cosmosMsg'
import { loadActions, readCardLists, readCards } from '../../../src/testing/readCards'
import { EXAMPLE_CHAIN, EXAMPLE_DAO } from '../../../src/testing/scopes'
import { corpusMessages, hasCorpus } from '../../support/corpus'

const DAO = { name: 'DAO', dao: EXAMPLE_DAO }
const V1 = { name: 'v1', dao: { ...EXAMPLE_DAO, contract: 'cw-core', version: '0.1.0' } }
const WALLET = { name: 'wallet' }
const OWN = EXAMPLE_DAO.address
const OTHER = exampleAddress('wasm', 70, 'contract')
const THIEF = exampleAddress('wasm', 71)
const DISTRIBUTOR = exampleContract(EXAMPLE_CHAIN, 'dao-rewards-distributor')
const COIN = { denom: 'ucosm', amount: '5' }

const send = (to, amount) => ({ bank: { send: { to_address: to, amount: [{ denom: 'ucosm', amount }] } } })
const keysOf = async (scope, lists) =>
  (await readCardLists(scope, lists)).map((cards) => cards.map(({ key }) => key).join())

const BUNDLES = {
  adminExecute: (msgs) => executeMsg(OTHER, { execute_admin_msgs: { msgs } }),
  proxyExecute: (msgs) => executeMsg(OTHER, { execute: { msgs } }),
  polytoneExecute: (msgs) => executeMsg(OTHER, { execute: { msgs, timeout_seconds: '60' } }),
}

test.each([
  ['withdrawSwap', 'cw-token-swap', { withdraw: {} }, []],
  ['fundSwap', 'cw-token-swap', { fund: {} }, [COIN]],
  ['cancelVest', 'cw-vesting', { cancel: {} }, []],
  ['payOutVest', 'cw-vesting', { distribute: {} }, []],
  ['withdrawDistribution', 'dao-rewards-distributor', { withdraw: { id: 1 } }, []],
  ['executeProposal', 'dao-proposal-single', { execute: { proposal_id: 1 } }, []],
  ['unpauseDao', 'dao-dao-core', { unpause: {} }, []],
])('%s takes its message only when it goes to a %s', async (key, name, msg, funds) => {
  const targets = [
    exampleContract(EXAMPLE_CHAIN, name),
    exampleContract(EXAMPLE_CHAIN, 'cw-payroll-factory'),
    OTHER,
  ]
  const lists = targets.map((target) => [executeMsg(target, msg, funds)])
  expect(await keysOf(DAO, lists)).toEqual([key, 'execute', 'execute'])
})

test('calls of the core are the DAO’s own only when they go to it', async () => {
  const calls = {
    storageItem: { set_item: { key: 'forum', value: 'here' } },
    trackCw20: { set_item: { key: `cw20:${OTHER}`, value: '1' } },
    trackCw721: { update_cw721_list: { to_add: [OTHER], to_remove: [] } },
    pauseDao: { pause: { duration: { height: 5 } } },
    listSubDaos: { update_sub_daos: { to_add: [{ addr: OTHER }] } },
  }
  const to = (target) => Object.values(calls).map((msg) => [executeMsg(target, msg)])
  expect(await keysOf(DAO, to(OWN))).toEqual(Object.keys(calls))
  expect(new Set(await keysOf(DAO, to(OTHER)))).toEqual(new Set(['execute']))
})

test('an upgraded DAO reads v1’s items, and v1 has no list of sub DAOs', async () => {
  const item = executeMsg(OWN, { set_item: { key: 'forum', addr: 'here' } })
  expect(await keysOf(DAO, [[item]])).toEqual(['storageItem'])
  expect((await loadActions(V1)).map(({ action }) => action.key)).not.toContain('listSubDaos')
})

test('two messages make one card only when they are about the same distribution', async () => {
  const forget = executeMsg(OWN, { remove_item: { key: `rewards_saved_rate:${DISTRIBUTOR}:1` } })
  const update = (id) => executeMsg(DISTRIBUTOR, { update: { id, emission_rate: { immediate: {} } } })
  const terms = {
    denom: { native: 'ucosm' },
    emission_rate: { immediate: {} },
    vp_contract: OTHER,
    hook_caller: OTHER,
  }
  const create = executeMsg(DISTRIBUTOR, { create: terms })
  const hook = (addr) => executeMsg(OTHER, { add_hook: { addr } })
  expect(
    await keysOf(DAO, [
      [forget, update(1)],
      [forget, update(2)],
      [create, hook(DISTRIBUTOR)],
      [create, hook(THIEF)],
    ]),
  ).toEqual([
    'resumeDistribution',
    'storageItem,updateDistribution',
    'createDistribution',
    'createDistribution,execute',
  ])
})

describe.each(Object.entries(BUNDLES))('%s', (key, bundle) => {
  test('shows what follows a small spend, inside every kind of bundle', async () => {
    const inner = Object.values(BUNDLES).map((wrap, index) =>
      wrap([send(OTHER, '1'), send(THIEF, `90000000${index}`)]),
    )
    const [card] = await readCards(DAO, [bundle([send(OTHER, '1'), ...inner])])
    expect(card.key).toBe(key)
    for (const index of inner.keys()) expect(card.text).toContain(`90000000${index} base units of ucosm`)
    expect(card.text.split(THIEF)).toHaveLength(inner.length + 1)
  })

  test('does not take an inner call of this DAO for the DAO’s own', async () => {
    const [card] = await readCards(DAO, [bundle([executeMsg(OWN, { pause: { duration: { time: 5 } } })])])
    expect(card.text).toContain('Call pause on')
  })
})

test('messages for another chain borrow nothing from this one', async () => {
  const cancel = executeMsg(exampleContract(EXAMPLE_CHAIN, 'cw-vesting'), { cancel: {} })
  const [local, remote] = await readCards(
    DAO,
    [BUNDLES.proxyExecute, BUNDLES.polytoneExecute].map((bundle) => bundle([send(THIEF, '7000000'), cancel])),
  )
  expect(local.text).toMatch(/7 COSM.*Cancel the vesting payment/)
  expect(remote.text).not.toMatch(/COSM|vesting/)
})

test('bundles nested too deep for cards still show their innermost message', async () => {
  let msg = send(THIEF, '987654321')
  for (let depth = 0; depth < 8; depth++) msg = BUNDLES.proxyExecute([msg])
  const [card] = await readCards(DAO, [msg])
  expect(card.warnings).toContain('nestedTooDeep')
  expect(card.text).toContain('987654321')
})

describe('actions that create a contract', () => {
  test('are offered only with their code ids', () => {
    const context = { type: 'dao', coreContract: 'dao-dao-core', coreVersion: '2.6.0' }
    const offered = (codeIds) =>
      getActions({ ...EXAMPLE_CHAIN, t: (id) => id, address: OWN, context, codeIds }).map(({ key }) => key)
    const without = offered(undefined)
    expect(
      offered(EXAMPLE_CHAIN.codeIds)
        .filter((key) => !without.includes(key))
        .sort(),
    ).toEqual(['createCollection', 'createDistributor', 'createSubDao', 'createSwap', 'createVestingFactory'])
  })

  test('go by the code id of this chain, never by the label', async () => {
    const msg = { name: 'Badges', symbol: 'BADGE', minter: OWN }
    const create = (code_id, label) =>
      makeWasmMessage({ wasm: { instantiate: { code_id, label, msg, funds: [] } } })
    expect(await keysOf(DAO, [[create(100, 'Anything')], [create(7, 'cw721-base')]])).toEqual([
      'createCollection',
      'instantiate',
    ])
    const [remote] = await readCards(DAO, [BUNDLES.polytoneExecute([create(100, 'Anything')])])
    expect(remote.text).toContain('from code 100')
  })
})

describe.skipIf(!hasCorpus)('messages that real DAOs have used', () => {
  /** The recorded calls whose one variant passes a test. */
  const callsWhere = (matches) =>
    corpusMessages().flatMap((msg) => {
      const call = openMsg(msg).opened?.wasm?.execute
      const [name, body] = Object.entries(call?.msg ?? {})[0] ?? []
      return matches(name, body) ? [{ msg, contract: call.contract_addr, name, body }] : []
    })

  test('every bundle is opened', async () => {
    const bundles = callsWhere((_, body) => Array.isArray(body?.msgs))
    const cards = await readCards(
      WALLET,
      bundles.map(({ msg }) => msg),
    )
    expect(cards.map(({ key }) => key).sort()).toEqual([
      ...Array(7).fill('polytoneExecute'),
      'proxyExecute',
      'proxyExecute',
    ])
    const proxied = cards.filter(({ key }) => key === 'proxyExecute')
    for (const { text } of proxied) expect(text).toMatch(/Migrate contract.*5412.*0\.7121/s)
  })

  test('each DAO’s items, lists, allowances and NFT transfers get their own cards', async () => {
    const calls = callsWhere((name) =>
      ['set_item', 'update_sub_daos', 'increase_allowance', 'transfer_nft'].includes(name),
    )
    const counts = {}
    for (const address of new Set(calls.map(({ contract }) => contract))) {
      const msgs = calls.filter(({ contract }) => contract === address).map(({ msg }) => msg)
      for (const { key } of await readCards({ name: address, dao: { ...EXAMPLE_DAO, address } }, msgs)) {
        counts[key] = (counts[key] ?? 0) + 1
      }
    }
    expect(counts).toEqual({
      trackCw20: 15,
      trackCw721: 8,
      storageItem: 3,
      listSubDaos: 4,
      cw20Allowance: 2,
      transferNft: 5,
    })
  })
})
