import { toBech32, toUtf8 } from '@cosmjs/encoding'
import { createHash } from 'node:crypto'
import { expect, test } from 'vitest'
import { npmBytecode } from '../../../src/devnet/seed/contracts'
import { predictableAddress } from '../../../src/core/vm/wasm/contractAddress'
import { DEVNET } from '../../../src/devnet/platform'
import { msgSend } from '../../../src/devnet/seed/messages'
import { bankSend, createToken, msgExecute, testChain, toBinary, wasmExecute } from '../../support/testChain'
import { NOWHERE, sharedCodeIds, ucosm, wasmMessage } from './support/messages'
import { createProbes, respond, subMessage } from './support/probeContract'
import { transcript } from './support/transcript'

const chain = await testChain()
const [owner, other] = await chain.newAccounts(2)
const { codeId, probes } = await createProbes(owner)
const [probe] = probes
const names = { owner: owner.address, other: other.address, probe, nowhere: NOWHERE }

test('the first contract of a chain has the address that wasmd gives it', async () => {
  // Code 1, instance 1.
  const first = 'wasm14hj2tavq8fpesdwxxcu44rty3hh90vhujrvcmstl4zr3txmfvw9s0phg4d'
  expect(chain.membersDao.core).toBe(first)
})

test('a contract from upload to its last admin', async () => {
  const log = transcript('lifecycle', names)
  const store = (wasmByteCode) => [wasmMessage('StoreCode', owner, { wasmByteCode })]
  await log.send('store', owner, store(npmBytecode('cw1-whitelist')))
  const garbage = await owner.client.signAndBroadcast(owner.address, store(toUtf8('not wasm')), {
    amount: ucosm(50_000),
    gas: '2000000',
  })
  expect(garbage).toMatchObject({ code: 2, rawLog: expect.stringMatching(/create wasm contract failed$/) })

  const { checksum, data } = await chain.client.getCodeDetails(codeId)
  expect(checksum).toBe(createHash('sha256').update(data).digest('hex'))
  const salt = toUtf8('salt')
  const contract = predictableAddress(DEVNET, checksum, owner.address, salt, new Uint8Array())
  const create = wasmMessage('InstantiateContract2', owner, {
    codeId,
    label: 'Predicted',
    admin: owner.address,
    funds: ucosm(9),
    salt,
  })
  await log.send('instantiate2', owner, [create])
  await log.rehearse('the same salt again', [create])
  expect(await chain.client.getContracts(codeId)).toEqual([probe, contract])

  const newCodeId = (await createProbes(owner, 0)).codeId
  const migrate = (sender, fields = {}) =>
    wasmMessage('MigrateContract', sender, { contract, codeId: newCodeId, ...fields })
  const handOver = (sender, newAdmin) => wasmMessage('UpdateAdmin', sender, { contract, newAdmin })
  await log.rehearse('migrate as a stranger', [migrate(other)])
  await log.rehearse('migrate to no code', [migrate(owner, { codeId: 99_999 })])
  await log.rehearse('migrate no contract', [migrate(owner, { contract: NOWHERE })])
  await log.rehearse('hand over as a stranger', [handOver(other, owner.address)])
  await log.rehearse('hand over to oneself', [handOver(owner, owner.address)])
  await log.send('migrate and hand over', owner, [migrate(owner), handOver(owner, other.address)])
  expect(await chain.client.getContract(contract)).toMatchObject({
    codeId: newCodeId,
    creator: owner.address,
    admin: other.address,
    label: 'Predicted',
  })
  expect((await chain.client.getContractCodeHistory(contract)).map(({ operation }) => operation)).toEqual([
    'Init',
    'Migrate',
  ])
  await log.send('clear the admin', other, [wasmMessage('ClearAdmin', other, { contract })])
  await log.send('migrate with no admin', other, [migrate(other)])
  await log.check()
})

test('faulty messages, from an account and from a contract', async () => {
  const log = transcript('refusals', names)
  const create = (fields) => [
    wasmMessage('InstantiateContract', owner, { codeId, label: 'label', ...fields }),
  ]
  for (const label of ['', ' padded', 'l'.repeat(129), 'two\nlines']) {
    await log.rehearse(`the label ${JSON.stringify(label.slice(0, 9))}`, create({ label }))
  }
  await log.rehearse('no code', create({ codeId: 99_999 }))
  await log.rehearse('a bad admin', create({ admin: 'nobody' }))
  await log.rehearse('zero funds', [msgExecute(owner, probe, respond(), ucosm(0))])
  const unsorted = [{ denom: 'ugrant', amount: '1' }, ...ucosm(1)]
  await log.rehearse('unsorted funds', create({ funds: unsorted }))
  await log.rehearse('a zero payment', [msgSend(owner, other.address, ucosm(0))])
  await log.rehearse('a stale sequence', [msgSend(other, owner.address, ucosm(1))], 99)
  await log.send('no contract', owner, [msgExecute(owner, NOWHERE, {})])
  await log.send('a bad contract', owner, [msgExecute(owner, 'nonsense', {})])

  const relay = (label, msg) =>
    log.tryCalls(label, owner.address, probe, respond({ messages: [subMessage(msg)] }))
  const foreign = toBech32('juno', new Uint8Array(20))
  const feeCollector = toBech32('wasm', createHash('sha256').update('fee_collector').digest().subarray(0, 20))
  const misspelt = `${NOWHERE.slice(0, -1)}q`
  for (const to of ['', 'wasm1short', foreign, misspelt, feeCollector])
    await relay(`pay "${to}"`, bankSend(to, '1', 'ucosm'))
  await relay('pay zero', bankSend(NOWHERE, '0', 'ucosm'))
  await relay('pay no coins', { bank: { send: { to_address: NOWHERE, amount: [] } } })
  await relay('pay a bad denom', bankSend(NOWHERE, '1', '!'))
  await relay('pay too much', bankSend(NOWHERE, '1', 'ucosm'))
  await relay('burn too much', { bank: { burn: { amount: ucosm(1) } } })
  await relay('burn nothing', { bank: { burn: { amount: [] } } })
  await relay('call with too much', wasmExecute(probe, respond(), ucosm(1)))
  await relay('call another chain', wasmExecute(foreign, {}))
  await relay('call with no JSON', { wasm: { execute: { contract_addr: probe, msg: btoa('{'), funds: [] } } })
  await relay('a custom message', { custom: {} })
  await relay('no salt', {
    wasm: { instantiate2: { code_id: codeId, label: 'l', msg: toBinary({}), funds: [], salt: '' } },
  })
  await log.check()
})

test('bytecode from npm stores, iterates and checks addresses', async () => {
  const [first, second] = [owner.address, other.address].sort()
  const balances = [first, second].map((address) => ({ address, amount: '10' }))
  const token = await createToken(owner, await sharedCodeIds(), { balances })
  const log = transcript('cw20', { first, second, token })
  await log.query(token, { all_accounts: {} })
  await log.query(token, { all_accounts: { start_after: first } })
  for (const address of ['', 'nonsense', toBech32('juno', new Uint8Array(20)), NOWHERE.toUpperCase()]) {
    await log.query(token, { balance: { address } })
  }
  await log.query(token, { nothing: {} })
  await log.tryCalls('too much', probe, token, { transfer: { recipient: first, amount: '1' } })
  await log.check()
})
