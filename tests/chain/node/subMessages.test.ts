import { fromUtf8, toBase64, toUtf8 } from '@cosmjs/encoding'
import { MsgExecuteContractResponse } from 'cosmjs-types/cosmwasm/wasm/v1/tx'
import { expect, test } from 'vitest'
import { bankSend, msgExecute, testChain, toBinary, transact, wasmExecute } from '../../support/testChain'
import { NOWHERE, ucosm, wasmMessage } from './support/messages'
import { createProbes, respond, subMessage } from './support/probeContract'
import { simulate } from './support/rpc'
import { transcript } from './support/transcript'

const chain = await testChain()
const owner = await chain.newAccount()
const { codeId, probes } = await createProbes(owner, 2)
const [outer, inner] = probes
const names = { owner: owner.address, outer, inner, nowhere: NOWHERE }

const attributes = [
  { key: 'zebra', value: ' trimmed ' },
  { key: 'ant', value: '' },
]
const lastSeen = async () => JSON.parse(fromUtf8(await chain.client.queryContractRaw(outer, toUtf8('last'))))
const balance = async (address) => (await chain.client.getBalance(address, 'ucosm')).amount

test('events come depth first, in a simulation and in a block', async () => {
  const log = transcript('events', names)
  const payOwner = subMessage(bankSend(owner.address, '1', 'ucosm'))
  const create = {
    wasm: { instantiate: { code_id: codeId, label: 'child', msg: toBinary({}), funds: ucosm(1) } },
  }
  const messages = [
    subMessage(wasmExecute(inner, respond({ attributes, messages: [payOwner] }), ucosm(2)), 'success'),
    subMessage(create, 'always'),
    subMessage({ bank: { burn: { amount: ucosm(3) } } }, 'error'),
    payOwner,
  ]
  const calls = [
    msgExecute(
      owner,
      outer,
      respond({ attributes, events: [{ type: 'custom', attributes }], messages }),
      ucosm(7),
    ),
    msgExecute(owner, inner, respond({ attributes: [{ key: 'module', value: 'mine' }] })),
  ]
  const simulated = await log.rehearse('two calls', calls)
  const sent = await log.send('two calls', owner, calls, { gas: Math.ceil(simulated.gasUsed * 1.4) })
  expect(sent.code).toBe(0)

  const tryResponse = (label, fields) => log.tryCalls(label, owner.address, outer, respond(), respond(fields))
  await tryResponse('a reserved key', { attributes: [{ key: '_contract_address', value: inner }] })
  await tryResponse('an empty key', { attributes: [{ key: ' ', value: 'v' }] })
  await tryResponse('a short type', { events: [{ type: 'ab', attributes }] })
  await log.check()
})

test('a reply gets the result, and a failure is rolled back and redacted', async () => {
  const log = transcript('replies', names)
  const before = await balance(inner)
  async function attempt(label, msg, replyOn = 'always', more = {}) {
    const { code } = await log.send(label, owner, [
      msgExecute(owner, outer, respond({ messages: [subMessage(msg, replyOn, more)] }), ucosm(5)),
    ])
    if (code) return
    const { id, result, payload } = await lastSeen()
    log.note('the reply', { id, payload, error: result.error, data: result.ok?.data })
    for (const { type, attributes } of result.ok?.events ?? []) log.note(`  ${type}`, attributes)
    for (const response of result.ok?.msg_responses ?? []) log.note(`  ${response.type_url}`, response.value)
  }
  const payThenFail = respond({
    messages: [subMessage(bankSend(NOWHERE, '1', 'ucosm')), subMessage(bankSend(NOWHERE, '99', 'ucosm'))],
  })
  await attempt('a call', wasmExecute(inner, respond({ attributes, data: btoa('data') })), 'success', {
    payload: btoa('p'),
  })
  await attempt('a payment', bankSend(owner.address, '1', 'ucosm'))
  await attempt("a contract's own error", wasmExecute(inner, { error: 'no, thank you' }))
  await attempt('a failure after a payment', wasmExecute(inner, payThenFail, ucosm(5)), 'error')
  await attempt('no contract', wasmExecute(NOWHERE, {}))
  await attempt('a bad address', wasmExecute('nonsense', {}))
  await attempt('a gas limit', wasmExecute(inner, respond()), 'error', { gas_limit: 500 })
  await attempt(
    'a failure that no reply waits for',
    wasmExecute(inner, { error: 'no, thank you' }),
    'success',
  )
  await log.check()
  expect([await balance(inner), await balance(NOWHERE)]).toEqual([before, '0'])
})

test("a reply's data replaces the contract's, and a sub-message's does not", async () => {
  async function dataAfter(replyOn) {
    const messages = [subMessage(wasmExecute(inner, respond({ data: btoa('inner') })), replyOn)]
    const { responses } = await simulate([
      msgExecute(owner, outer, respond({ data: btoa('outer'), messages })),
    ])
    return fromUtf8(MsgExecuteContractResponse.decode(responses[0].value).data)
  }
  expect([await dataAfter('never'), await dataAfter('error'), await dataAfter('success')]).toEqual([
    'outer',
    'outer',
    'reply',
  ])
})

test('a contract queries the chain', async () => {
  const { core } = chain.membersDao
  const log = transcript('contractQueries', { ...names, core })
  async function ask(msg) {
    await transact(owner, [wasmMessage('MigrateContract', owner, { contract: outer, codeId, msg })])
    const { ok, error } = await lastSeen()
    const answer = ok?.ok === undefined ? undefined : atob(ok.ok).replace(/,"ibc2_port":"\w+"/, '')
    log.note(JSON.stringify(msg), answer ?? ok ?? { error })
  }
  await ask({ bank: { balance: { address: NOWHERE, denom: 'ucosm' } } })
  await ask({ bank: { all_balances: { address: NOWHERE } } })
  await ask({ bank: { balance: { address: 'nonsense', denom: 'ucosm' } } })
  await ask({ bank: { supply: { denom: 'unheard' } } })
  await ask({ wasm: { raw: { contract_addr: core, key: toBase64(toUtf8('contract_info')) } } })
  await ask({ wasm: { raw: { contract_addr: NOWHERE, key: btoa('key') } } })
  await ask({ wasm: { smart: { contract_addr: core, msg: toBinary({ info: { extra: 1 } }) } } })
  await ask({ wasm: { smart: { contract_addr: NOWHERE, msg: toBinary({}) } } })
  await ask({ wasm: { smart: { contract_addr: inner, msg: toBinary({}) } } })
  await ask({ wasm: { contract_info: { contract_addr: inner } } })
  await ask({ wasm: { code_info: { code_id: codeId } } })
  await ask({ wasm: { code_info: { code_id: 99_999 } } })
  await log.check()
})
