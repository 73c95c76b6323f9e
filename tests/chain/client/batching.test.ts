import { expect, test } from 'vitest'
import { NodeError } from '../../../src/core/chain/errors'
import { sleep } from '../../../src/core/chain/sleep'
import { queryContractRaw, queryContractSmart, queryContractVersion } from '../../../src/core/chain/wasm'
import { behindProxy, chain } from './setup'

const { core } = chain.membersDao
const readKeys = (rpc, count) =>
  Promise.all(Array.from({ length: count }, (_, index) => queryContractRaw(rpc, core, `absent ${index}`)))

test('the first calls and the check of the chain id share one request', async () => {
  const { proxy, rpc } = await behindProxy()
  expect(rpc.connection()).toEqual({ status: 'connecting', endpoint: proxy.url })
  const [version, absent] = await Promise.all([
    queryContractVersion(rpc, core),
    queryContractRaw(rpc, core, 'absent'),
  ])
  expect(version?.contract).toBe('dao-dao-core')
  expect(absent).toBeNull()
  expect(proxy.requests.map((calls) => calls.map(({ method }) => method))).toEqual([
    ['status', 'abci_query', 'abci_query'],
  ])
  expect(rpc.connection()).toEqual({ status: 'connected', endpoint: proxy.url })
})

test('no batch has more than ten requests', async () => {
  const { proxy, rpc } = await behindProxy()
  expect(await readKeys(rpc, 25)).toEqual(Array(25).fill(null))
  expect(proxy.requests.map((calls) => calls.length).sort()).toEqual([10, 10, 6])
})

test('no batch is larger than a node accepts', async () => {
  const { proxy, rpc } = await behindProxy()
  const keys = [...'abcdefghi'].map((letter) => letter.repeat(60_000))
  expect(await Promise.all(keys.map((key) => queryContractRaw(rpc, core, key)))).toEqual(Array(9).fill(null))
  expect(proxy.requests.map((calls) => JSON.stringify(calls).length < 1_000_000)).toEqual([true, true])
})

test('equal calls in flight are sent once, and later ones again', async () => {
  const { proxy, rpc } = await behindProxy()
  const config = () => queryContractSmart(rpc, core, { config: {} })
  const [first, second] = await Promise.all([config(), config()])
  expect(first).toEqual(second)
  expect(proxy.calls('abci_query')).toHaveLength(1)
  await config()
  expect(proxy.calls('abci_query')).toHaveLength(2)
})

test('a refusal fails only its own call in a batch, and is not retried', async () => {
  const { proxy, rpc } = await behindProxy()
  const results = await Promise.allSettled(
    [{ nonsense: {} }, { config: {} }].map((query) => queryContractSmart(rpc, core, query)),
  )
  expect(results.map(({ status }) => status)).toEqual(['rejected', 'fulfilled'])
  expect(proxy.requests).toHaveLength(1)
})

test.each([200, 400, 403, 500])(
  'a node that refuses batches with HTTP %i is asked one call at a time',
  async (status) => {
    const { proxy, rpc } = await behindProxy({ refuseBatches: status })
    expect(await readKeys(rpc, 4)).toEqual(Array(4).fill(null))
    proxy.requests.length = 0
    await readKeys(rpc, 4)
    expect(proxy.requests.map((calls) => calls.length)).toEqual([1, 1, 1, 1])
  },
)

test('queries go as plain text, which needs no preflight, and a broadcast as JSON', async () => {
  const { proxy, rpc } = await behindProxy()
  await readKeys(rpc, 2)
  await readKeys(rpc, 1)
  await rpc.call('broadcast_tx_sync', { tx: 'AA==' })
  expect(proxy.contentTypes).toEqual(['text/plain', 'text/plain', 'application/json'])
})

test.each([400, 415, 500, 'dropBefore', 'garble'])(
  'a gateway that meets plain text with %s gets JSON at once, and still in batches',
  async (refusal) => {
    const fault = (_, contentType) => (contentType === 'application/json' ? undefined : refusal)
    const { proxy, rpc } = await behindProxy({ fault }, { attempts: 1 })
    expect(await readKeys(rpc, 2)).toEqual([null, null])
    await readKeys(rpc, 2)
    expect(proxy.contentTypes).toEqual(['text/plain', 'application/json', 'application/json'])
    expect(proxy.requests.map((calls) => calls.length)).toEqual([3, 3, 2])
  },
)

test('a node that is only busy is not asked twice, and keeps getting plain text', async () => {
  const faults = [429]
  const { proxy, rpc } = await behindProxy({ fault: () => faults.pop() })
  await readKeys(rpc, 2)
  expect(proxy.contentTypes).toEqual(['text/plain', 'text/plain'])
})

test('a request that is never answered meets its deadline', async () => {
  const { proxy, rpc } = await behindProxy({ fault: () => 'hang' }, { timeoutMs: 100, attempts: 2 })
  const error = await readKeys(rpc, 3).catch((thrown) => thrown)
  expect(error).toBeInstanceOf(NodeError)
  expect(error.message).toBe(`${proxy.url}: No answer within 0.2 s`)
})

test('under a rate limit, calls stay in batches and few requests are wasted', async () => {
  let recent: number[] = []
  const fault = () => {
    recent = recent.filter((time) => Date.now() - time < 1000)
    return recent.length < 10 ? void recent.push(Date.now()) : 429
  }
  const { proxy, rpc } = await behindProxy({ fault })
  expect(await readKeys(rpc, 300)).toEqual(Array(300).fill(null))
  // Without a limit these take 31 requests. Only those already in flight when it bites are lost.
  expect(proxy.requests.length - proxy.injected.length).toBeLessThanOrEqual(40)
  expect(proxy.injected.length).toBeLessThanOrEqual(12)
})

test('nothing is sent for as long as Retry-After says', async () => {
  const times: number[] = []
  const { rpc } = await behindProxy({
    retryAfter: 2,
    fault: () => (times.push(Date.now()) === 1 ? 429 : undefined),
  })
  await Promise.all([readKeys(rpc, 2), sleep(500).then(() => readKeys(rpc, 4))])
  expect(times[1] - times[0]).toBeGreaterThanOrEqual(1_990)
})
