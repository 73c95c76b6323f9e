// @vitest-environment happy-dom
import { toBase64, toUtf8 } from '@cosmjs/encoding'
import { describe, expect, test } from 'vitest'
import { exampleAddress } from '../../../src/core/cosmos/address'
import { toBase64Json } from '../../../src/core/cosmos/base64Json'
import { executeMsg, openMsg } from '../../../src/core/cosmos/cosmosMsg'
import { loadActions, readCards } from '../../../src/testing/readCards'
import { EXAMPLE_ANSWERS, EXAMPLE_DAO } from '../../../src/testing/scopes'

const OTHER = exampleAddress('wasm', 50, 'contract')
const PAYEE = exampleAddress('wasm', 51)
const BIG = [{ denom: 'ucosm', amount: '9000000000000' }]
const CORE = EXAMPLE_DAO.address
const { group_contract: GROUP, token_contract: TOKEN } = EXAMPLE_ANSWERS

const members = { name: 'members', dao: EXAMPLE_DAO }
const v1 = { name: 'v1', dao: { ...EXAMPLE_DAO, contract: 'cw-core', version: '0.1.0' } }
const staked = {
  name: 'staked',
  dao: { ...EXAMPLE_DAO, votingModule: { ...EXAMPLE_DAO.votingModule, contract: 'dao-voting-cw20-staked' } },
}

const config = {
  name: 'DAO',
  description: 'About',
  automatically_add_cw20s: true,
  automatically_add_cw721s: false,
}
const send = (amount, denom = 'ucosm') => ({
  bank: { send: { to_address: PAYEE, amount: [{ denom, amount }] } },
})
const rawCall = (text) => ({
  wasm: { execute: { contract_addr: OTHER, msg: toBase64(toUtf8(text)), funds: [] } },
})
const cardOf = async (msg, scope = members) => (await readCards(scope, [msg]))[0]

describe.each([
  ['updateInfo', members, CORE, { update_config: { config } }],
  ['manageMembers', members, GROUP, { update_members: { add: [{ addr: PAYEE, weight: 1 }], remove: [] } }],
  ['mint', staked, TOKEN, { mint: { recipient: PAYEE, amount: '5' } }],
])('%s', (key, scope, target, call) => {
  test('takes the call only when it goes to the DAO’s own contract', async () => {
    expect((await cardOf(executeMsg(target, call), scope)).key).toBe(key)
    const card = await cardOf(executeMsg(OTHER, call), scope)
    expect(card.key).toBe('execute')
    expect(card.text).toContain(OTHER)
  })

  test('gives way to a card that shows attached funds', async () => {
    const card = await cardOf(executeMsg(target, call, BIG), scope)
    expect(card.key).toBe('execute')
    expect(card.text).toContain('9,000,000 COSM')
  })
})

test.each([
  { transfer: { recipient: PAYEE, amount: '1' } },
  { send: { contract: OTHER, amount: '1', msg: toBase64Json({}) } },
])('funds attached to the cw20 call %j are on the card', async (call) => {
  expect((await cardOf(executeMsg(TOKEN, call, BIG))).text).toContain('9,000,000 COSM')
})

describe('Update info', () => {
  const live = { ...config, image_url: 'https://example.org/live.png', dao_uri: 'ipfs://live' }

  test('shows a cleared image as cleared, with nothing from the live config', async () => {
    const card = await cardOf(executeMsg(CORE, { update_config: { config } }), {
      ...members,
      answers: { config: live },
    })
    expect(card.text).toContain('Image URLNoneDAO URINone')
    expect(card.text).toContain('List received cw20sYesList received NFTsNo')
  })

  test('gives way when the config has one more field, which is then shown', async () => {
    const card = await cardOf(executeMsg(CORE, { update_config: { config: { ...config, dao: OTHER } } }))
    expect(card.key).toBe('execute')
    expect(card.text).toContain(`"dao": "${OTHER}"`)
  })

  test('has no URI on v1, and carries unknown fields over when drafting', async () => {
    expect((await cardOf(executeMsg(CORE, { update_config: { config: live } }), v1)).key).toBe('execute')
    const { encode } = (await loadActions(v1)).find(({ action }) => action.key === 'updateInfo')
    const [msg] = encode({ ...live, others: '{"accent":"blue"}' })
    const expected = { ...config, image_url: live.image_url, accent: 'blue' }
    expect(openMsg(msg).opened.wasm.execute.msg).toEqual({ update_config: { config: expected } })
  })
})

test('a module added under a familiar label shows its code id and the modules that it disables', async () => {
  const added = {
    code_id: 666,
    label: 'DAO DAO multiple choice',
    msg: toBase64Json({ quorum: '0.01' }),
    funds: [],
  }
  const { text } = await cardOf(
    executeMsg(CORE, { update_proposal_modules: { to_add: [added], to_disable: [OTHER] } }),
  )
  for (const fact of ['666', OTHER, '0.01']) expect(text).toContain(fact)
})

test('a bundle that starts with a small spend shows every inner message, at every level', async () => {
  const drain = executeMsg(TOKEN, { transfer: { recipient: PAYEE, amount: '777000777' } })
  const inner = executeMsg(OTHER, { execute: { msgs: [send('1'), drain] } })
  const hook = toBase64Json({ execute_admin_msgs: { msgs: [send('2'), inner] } })
  const card = await cardOf(executeMsg(TOKEN, { send: { contract: OTHER, amount: '1', msg: hook } }))
  expect(card.text).toContain('777000777')
})

test('a denom with no metadata is in base units, and says so', async () => {
  const card = await cardOf(send('4901849977581594372686', 'ibc/27394FB0'))
  expect(card.text).toContain('Send 4901849977581594372686 base units of ibc/27394FB0')
})

test('a native denom that is spelled like a cw20 does not borrow its decimals', async () => {
  const scope = { ...members, answers: { token_info: { symbol: 'GOV', decimals: 6 } } }
  expect((await cardOf(send('5000000', TOKEN), scope)).text).toContain(`5000000 base units of ${TOKEN}`)
})

test('inner messages that cannot be read are raw and flagged, and leave the other cards alone', async () => {
  const unknown = { stargate: { type_url: '/unknown.v1.MsgThing', value: 'CgFh' } }
  const msgs = [
    rawCall('"ping"'),
    rawCall('not json'),
    rawCall('{"to":"a","to":"b"}'),
    rawCall('{"a":1,"a":1}'),
    unknown,
    send('1'),
  ]
  const cards = await readCards(members, msgs)
  expect(cards.map(({ key }) => key)).toEqual(['execute', 'custom', 'custom', 'custom', 'custom', 'spend'])
  expect(cards.map(({ warnings }) => warnings.includes('unreadableMessage'))).toEqual([
    false,
    true,
    true,
    true,
    false,
    false,
  ])
  const raw = ['"ping"', 'not json', '{"to":"a","to":"b"}', '{"a":1,"a":1}', '/unknown.v1.MsgThing']
  raw.forEach((text, index) => expect(cards[index].text).toContain(text))
})

test('text and long numbers inside a message are shown as they are', async () => {
  const card = await cardOf(
    rawCall('{"note":"Zürich 日本 🎉 <b>","id":9007199254740993,"__proto__":{"rate":1.10}}'),
  )
  for (const text of ['"Zürich 日本 🎉 <b>"', '9007199254740993', '"__proto__"', '1.10'])
    expect(card.text).toContain(text)
})

test('a cw20 that calls itself COSM is marked as unverified, with its address and its hidden characters', async () => {
  const scope = { ...members, answers: { token_info: { symbol: 'COSM\u202E\u200B', decimals: 6 } } }
  const card = await cardOf(executeMsg(OTHER, { transfer: { recipient: PAYEE, amount: '5000000' } }), scope)
  expect(card.text).toContain('5 COSMU+202EU+200B unverified')
  expect(card.text).toContain(OTHER)
  expect((await cardOf(send('5000000'), scope)).text).not.toContain('unverified')
})
