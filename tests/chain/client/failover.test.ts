import { expect, test } from 'vitest'
import { queryAllBalances } from '../../../src/core/chain/bank'
import { queryLatestBlock } from '../../../src/core/chain/blocks'
import { NodeError } from '../../../src/core/chain/errors'
import { simulate } from '../../../src/core/chain/simulate'
import { searchContractTxs } from '../../../src/core/chain/search'
import { queryContractVersion } from '../../../src/core/chain/wasm'
import { cosmosMsgToProto } from '../../../src/core/cosmos/cosmosMsgToProto'
import { type Rules, startFaultProxy } from '../../support/faultProxy'
import { bankSend } from '../../support/testChain'
import {
  behindProxy,
  chain,
  connectedMember,
  indexingOff,
  isSimulation,
  nodeRefusal,
  queryRefusal,
  rpcTo,
} from './setup'

const readName = async (rpc) => (await queryContractVersion(rpc, chain.membersDao.core))?.contract

const withStatus = (part: string, fields: object): Rules => ({
  rewrite({ method }, { result }) {
    if (method === 'status') Object.assign(result[part], fields)
  },
})
const otherChain = () => withStatus('node_info', { network: 'other-1' })
const oldBlock = (time = '2020-01-01T00:00:00.123456789Z') =>
  withStatus('sync_info', { latest_block_time: time })

async function twoNodes(firstRules: Rules, secondRules: Rules = {}, options = {}) {
  const first = await startFaultProxy(chain.rpcUrl, firstRules)
  const second = await startFaultProxy(chain.rpcUrl, secondRules)
  return { first, second, rpc: rpcTo([first.url, second.url], options) }
}

test.each(['dropBefore', 'dropAfter', 'garble', 429, 500] as const)(
  'a call outlasts the fault %s',
  async (fault) => {
    let left = 2
    const { rpc } = await behindProxy({ fault: () => (left-- > 0 ? fault : undefined) })
    const seen: string[] = []
    rpc.subscribe(() => seen.push(rpc.connection().status))
    expect(await readName(rpc)).toBe('dao-dao-core')
    expect(seen).toEqual(['retrying', 'connected'])
  },
)

test("a gateway's error inside the envelope is retried", async () => {
  let left = 3
  const limited = { error: { code: -32005, message: 'Request limit reached' } }
  const { rpc } = await behindProxy({ rewrite: () => (left-- > 0 ? limited : undefined) })
  expect(await readName(rpc)).toBe('dao-dao-core')
})

test('the connection is offline from giving up until the next answer', async () => {
  const { proxy, rpc } = await behindProxy({ fault: () => 503 }, { attempts: 3 })
  await expect(readName(rpc)).rejects.toThrow(NodeError)
  const offline = rpc.connection()
  expect(offline).toEqual({ status: 'offline', endpoint: proxy.url, detail: 'HTTP 503' })
  // Three attempts, the first of them in both forms.
  expect(proxy.contentTypes).toEqual(['text/plain', ...Array(3).fill('application/json')])
  await expect(readName(rpc)).rejects.toThrow(NodeError)
  expect(rpc.connection()).toBe(offline)
  proxy.rules.fault = undefined
  await readName(rpc)
  expect(rpc.connection().status).toBe('connected')
})

test.each([
  ['is down', (): Rules => ({ fault: () => 'dropBefore' })],
  ['serves another chain', otherChain],
  ['has an old block', oldBlock],
  ['is catching up', () => withStatus('sync_info', { catching_up: true })],
])('a node that %s is left for the next', async (_name, rules) => {
  const { first, second, rpc } = await twoNodes(rules())
  expect(await readName(rpc)).toBe('dao-dao-core')
  expect(await readName(rpc)).toBe('dao-dao-core')
  expect(rpc.connection()).toEqual({ status: 'connected', endpoint: second.url })
  // One attempt, which a node that fails gets in both forms.
  expect([first.requests.length, second.requests.length]).toEqual([first.injected.length > 0 ? 2 : 1, 2])
})

test.each([undefined, 400])(
  'nothing is taken from another chain (batches refused with %s)',
  async (refuseBatches) => {
    const { rpc } = await behindProxy({ ...otherChain(), refuseBatches })
    const detail = `It serves the chain "other-1", not "${chain.config.chainId}"`
    await expect(readName(rpc)).rejects.toThrow(detail)
    expect(rpc.connection()).toMatchObject({ status: 'offline', detail })
  },
)

test('a node that changes its chain later is refused from then on', async () => {
  const { proxy, rpc } = await behindProxy()
  await readName(rpc)
  Object.assign(proxy.rules, otherChain())
  await expect(queryLatestBlock(rpc)).rejects.toThrow('other-1')
  await expect(readName(rpc)).rejects.toThrow('other-1')
})

test('where all lag, the freshest is used and the lag is told, until one catches up', async () => {
  const { first, second, rpc } = await twoNodes(oldBlock(), oldBlock('2021-01-01T00:00:00Z'), { probeMs: 0 })
  expect(await readName(rpc)).toBe('dao-dao-core')
  expect(rpc.connection()).toEqual({
    status: 'lagging',
    endpoint: second.url,
    detail: expect.stringContaining('2021-01-01'),
  })
  first.rules.rewrite = undefined
  await expect
    .poll(() => readName(rpc).then(rpc.connection))
    .toEqual({ status: 'connected', endpoint: first.url })
})

test('a lagging node is better than none', async () => {
  const { first, rpc } = await twoNodes(oldBlock(), { fault: () => 500 })
  expect(await readName(rpc)).toBe('dao-dao-core')
  expect(rpc.connection()).toMatchObject({ status: 'lagging', endpoint: first.url })
})

test('an answer from before our own transaction is asked for again', async () => {
  const { pay, proxy, rpc } = await connectedMember()
  const { tx } = await pay()
  let stale = 2
  proxy.rules.rewrite = () =>
    stale-- > 0 ? { result: { response: { height: String(tx.height - 1) } } } : undefined
  proxy.requests.length = 0
  expect(await readName(rpc)).toBe('dao-dao-core')
  expect(new Set(proxy.calls('abci_query').map(({ params }) => params.path)).size).toBe(1)
})

const pastState = (rpc) => queryAllBalances(rpc, chain.membersDao.core, 2)
const search = (rpc) => searchContractTxs(rpc, chain.membersDao.proposalModule, { action: 'execute' })
const trySend = (rpc) =>
  simulate(rpc, [cosmosMsgToProto(bankSend(chain.membersDao.core, '1', 'ucosm'), chain.membersDao.core)])
const refuses = (test, refusal): Rules => ({ rewrite: (call) => (test(call) ? refusal : undefined) })

test.each([
  ['keeps no index', { rewrite: indexingOff }, search],
  ['forbids searches', { fault: ([call]) => (call.method === 'tx_search' ? 403 : undefined) }, search],
  [
    'has pruned its state',
    refuses(({ params }) => params.height, queryRefusal(18, 'failed to load state at height 2')),
    pastState,
  ],
  ['cannot simulate', refuses(isSimulation, queryRefusal(6, 'unknown query path: unknown request')), trySend],
  [
    'fails every query',
    refuses(({ method }) => method === 'abci_query', nodeRefusal('database closed')),
    readName,
  ],
])('a node that %s is asked for that once, and then the one that can answer', async (_name, rules, ask) => {
  const { first, rpc } = await twoNodes(rules)
  await queryLatestBlock(rpc)
  const expected = await ask(rpcTo([chain.rpcUrl]))
  expect(expected).not.toBeNull()
  const comparable = (answer) => answer.events?.length ?? answer
  for (let turn = 0; turn < 3; turn++) expect(comparable(await ask(rpc))).toEqual(comparable(expected))
  expect(first.requests.flat().filter(({ method }) => method !== 'status')).toHaveLength(1)
  expect(rpc.connection().status).toBe('connected')
})

test('a search that every node forbids is asked once, and leaves the connection alone', async () => {
  const { proxy, rpc } = await behindProxy({
    fault: ([call]) => (call.method === 'tx_search' ? 403 : undefined),
  })
  await readName(rpc)
  expect([await search(rpc), await search(rpc)]).toEqual([null, null])
  expect([proxy.calls('tx_search').length, rpc.connection().status]).toEqual([1, 'connected'])
})

test('a failover to older state is said', async () => {
  const older: Rules = {
    rewrite({ method }, { result }) {
      if (method === 'abci_query') result.response.height = '1'
    },
  }
  const { first, second, rpc } = await twoNodes({}, older)
  await readName(rpc)
  first.rules.fault = () => 500
  await readName(rpc)
  expect(rpc.connection()).toEqual({
    status: 'lagging',
    endpoint: second.url,
    detail: expect.stringContaining('may have gone back'),
  })
})
