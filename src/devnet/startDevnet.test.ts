import { DirectSecp256k1HdWallet } from '@cosmjs/proto-signing'
import { afterAll, expect, test } from 'vitest'
import { bodies, createProbes } from '../../tests/chain/node/support/probeContract'
import { createMembersDao } from './seed/createMembersDao'
import { upload } from './seed/contracts'
import { addressOf } from './seed/devChain'
import { msgExecute } from './seed/messages'
import { execute, propose, vote } from './seed/proposals'
import { connectSigner, transact } from './seed/signer'
import { standInContracts } from './seed/standInContracts'
import { startDevnet } from './startDevnet'

// What the devnet shares with wasmd is tested on both, in tests/chain/node. This is what it does alone.

const NAMES = ['dao-dao-core', 'dao-proposal-single', 'dao-voting-cw4', 'cw4-group']
const AN_HOUR = 3_600_000

const wallet = await DirectSecp256k1HdWallet.generate(12, { prefix: 'wasm' })
const accounts = [{ address: await addressOf(wallet), coins: [{ denom: 'ucosm', amount: '1000000000000' }] }]
const devnet = await startDevnet({ accounts, blockIntervalMs: AN_HOUR })
const member = await connectSigner(devnet.rpcUrl, wallet)
const ids = await upload(member, NAMES.map(standInContracts.bytecode))
const dao = await createMembersDao(member, Object.fromEntries(NAMES.map((name, index) => [name, ids[index]])))
afterAll(devnet.stop)

const get = async (path, url = devnet.rpcUrl) => (await fetch(url + path)).json()
const coin = { denom: 'ucosm', amount: '1' }

test('commits a transaction at once, and an empty block after it', async () => {
  const before = await member.client.getHeight()
  await propose(member, dao)
  expect(await member.client.getHeight()).toBe(before + 2)
  expect((await get(`/block?height=${before + 1}`)).result.block.data.txs).toHaveLength(1)
})

test('makes empty blocks until it is stopped, on loopback', async () => {
  const { rpcUrl, stop } = await startDevnet({ accounts, chainId: 'idle', blockIntervalMs: 10 })
  expect(new URL(rpcUrl).hostname).toBe('127.0.0.1')
  await expect.poll(async () => (await get('/header?height=3', rpcUrl)).result?.header.chain_id).toBe('idle')
  await stop()
  await expect(get('/health', rpcUrl)).rejects.toThrow()
})

test('does not start on a port in use, or with a bad account', async () => {
  await expect(startDevnet({ accounts, port: Number(new URL(devnet.rpcUrl).port) })).rejects.toThrow(
    'EADDRINUSE',
  )
  await expect(startDevnet({ accounts: [{ address: 'nonsense', coins: [] }] })).rejects.toThrow(
    'account nonsense: ',
  )
})

// Not in the shared suites, where it would hold up every other file.
test('stops a contract that loops for ever, and carries on', async () => {
  const { probes } = await createProbes(member, 1, bodies.loop)
  await expect(transact(member, [msgExecute(member, probes[0], {})])).rejects.toThrow(/Code: 11;.*out of gas/)
  expect(await member.client.queryContractSmart(dao.group, { total_weight: {} })).toEqual({ weight: 1 })
})

test.each([
  ['ibc messages (close_channel)', { ibc: { close_channel: { channel_id: 'c' } } }],
  ['stargate messages (/some.Msg)', { stargate: { type_url: '/some.Msg', value: '' } }],
])('refuses %s by name, and leaves the proposal passed', async (name, msg) => {
  const id = await propose(member, dao, { msgs: [msg] })
  await vote(member, dao, id)
  await expect(execute(member, dao, id)).rejects.toThrow(`the devnet does not implement ${name}`)
  const { proposal } = await member.client.queryContractSmart(dao.proposalModule, {
    proposal: { proposal_id: id },
  })
  expect(proposal.status).toBe('passed')
})

test('refuses other messages, queries and methods by name', async () => {
  const typeUrl = '/cosmos.staking.v1beta1.MsgDelegate'
  const value = { delegatorAddress: member.address, validatorAddress: 'v', amount: coin }
  await expect(transact(member, [{ typeUrl, value }])).rejects.toThrow(
    `does not implement the message ${typeUrl}`,
  )

  const path = '/cosmos.staking.v1beta1.Query/Validators'
  expect((await get(`/abci_query?path="${path}"`)).result.response.log).toContain(
    `does not implement ${path}`,
  )
  expect((await get('/validators')).error.data).toBe('the devnet does not implement the method validators')
})
