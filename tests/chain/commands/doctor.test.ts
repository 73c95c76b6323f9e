import { expect, test } from 'vitest'
import { run } from '../../../src/cli/doctor/doctorCommand'
import { exampleAddress } from '../../../src/core/cosmos/address'
import { runOnChain } from '../../support/command'
import { startFaultProxy } from '../../support/faultProxy'
import {
  bankSend,
  createMembersDao,
  createToken,
  execute,
  propose,
  testChain,
  vote,
  wasmExecute,
} from '../../support/testChain'
import { indexingOff, isSimulation, nodeRefusal, queryRefusal } from '../client/setup'

const chain = await testChain()
const member = await chain.newAccount()
const dao = await createMembersDao(member, chain.codeIds)
const payment = bankSend(member.address, '5', 'ucosm')
await propose(member, dao, { msgs: [payment] })

async function doctorBehind(rules, { path = '', address = dao.core } = {}) {
  const proxy = await startFaultProxy(chain.rpcUrl, rules)
  return { proxy, ...(await runOnChain(run, [address, '--rpc', proxy.url + path])) }
}

test('a healthy node can do everything, and nothing is sent to it', async () => {
  const { text, code, proxy } = await doctorBehind({})
  expect(code).toBe(0)
  for (const ability of [
    'Index',
    'Index reaches back to the creation of the DAO',
    'Search by a range of heights',
    'Block results',
    'Simulation',
    'Batches',
    'Open to browsers',
  ])
    expect(text).toContain(`- ${ability}: yes`)
  expect(text).toMatch(new RegExp(`Core: .*-core \\d.* at ${dao.core}: recognised`))
  expect(text).toMatch(/Voting: .*cw4.*: recognised\n {2}- Group: .*cw4-group/)
  expect(text).toMatch(/Proposals A: .*single.*: recognised/)
  expect(proxy.requests.flat().filter(({ method }) => method.startsWith('broadcast'))).toEqual([])
})

test('the last ten proposals are read and rehearsed', async () => {
  const busy = await createMembersDao(member, chain.codeIds)
  for (let count = 0; count < 9; count++) await propose(member, busy)
  const paid = await propose(member, busy, { msgs: [payment] })
  await vote(member, busy, paid)
  await execute(member, busy, paid)
  const call = wasmExecute(busy.group, { add_hook: { addr: member.address } })
  await propose(member, busy, { msgs: [call] })

  const { text } = await runOnChain(run, [`https://daodao.zone/dao/${busy.core}/home`])
  expect(text.match(/^- A\d+/gm)).toEqual([11, 10, 9, 8, 7, 6, 5, 4, 3, 2].map((id) => `- A${id}`))
  expect(text).toMatch(/A10 \(executed\): \w+\n {2}- Read as: spend\n/)
  expect(text).toMatch(
    /A11 \(open\): \w+\n {2}- Read as: \w+\n {2}- Simulation: \w+.*\n {2}- Rehearsal: (confirmed|partial), run on block \d+/,
  )
})

test('each thing that a gateway lacks is named', async () => {
  const oldest = (await chain.client.getHeight()) - 2
  const { text, code } = await doctorBehind({
    refuseBatches: 400,
    fault: ([{ method }]) => (method === 'block_results' ? 403 : undefined),
    rewrite(call) {
      const height = Number(call.params.height)
      if (isSimulation(call)) return queryRefusal(6, 'unknown query path: unknown request')
      if (call.method === 'abci_query' && height > 0 && height < oldest)
        return queryRefusal(38, `failed to load state at height ${height}`)
      return call.params.query?.includes('>=') ? nodeRefusal('please use strict equality') : undefined
    },
  })
  expect(code).toBe(0)
  expect(text).toContain(`Old state: from block ${oldest} `)
  expect(text).toMatch(/range of heights: no .*strict equality/)
  for (const ability of ['Simulation', 'Batches', 'Block results']) expect(text).toContain(`- ${ability}: no`)
  expect(text).toMatch(/A1 \(open\): incomplete.*Simulation: unchecked/s)
})

test('a node without an index says no, and one that does not answer a search is unknown', async () => {
  expect((await doctorBehind({ rewrite: indexingOff })).text).toMatch(/- Index: no .*indexing is disabled/)
  const fault = ([{ method }]) => (method === 'block_search' ? 502 : undefined)
  expect((await doctorBehind({ fault })).text).toMatch(/block events: unknown .*HTTP 502/)
})

test('two indexes behind one name are noticed', async () => {
  let searches = 0
  const rewrite = ({ method }) =>
    method === 'tx_search' && ++searches === 2 ? { result: { txs: [], total_count: '0' } } : undefined
  expect((await doctorBehind({ rewrite })).text).toMatch(
    /Index: yes, but its answers differ: .*; no transaction of the DAO/,
  )
})

test("a key in the node's URL is in neither the report nor an error", async () => {
  const path = '/t0ken-of-mine?key=s3cret'
  const rewrite = ({ method }) =>
    method === 'tx_search' ? nodeRefusal('The key s3cret may not search\u001b[2J') : undefined
  const { text } = await doctorBehind({ rewrite }, { path })
  expect(text).toContain('The key … may not search[U+001B]')
  const { failure } = await doctorBehind({ fault: () => 401 }, { path })
  expect(failure).toContain('No CometBFT RPC node answers at http://127.0.0.1')
  expect(text + failure).not.toMatch(/t0ken|s3cret/)
})

test('where there is no DAO, the node is still reported, and the exit code is 1', async () => {
  const token = await createToken(member, chain.codeIds, { symbol: 'TEST', balances: [] })
  const [other, none] = [
    await doctorBehind({}, { address: token }),
    await doctorBehind({}, { address: exampleAddress('wasm', 5, 'contract') }),
  ]
  expect([other.code, none.code]).toEqual([1, 1])
  expect(other.text).toMatch(/Batches: yes.*Core: .*cw20-base.*NOT recognised/s)
  expect(none.text).toContain('There is no contract at this address.')
})
