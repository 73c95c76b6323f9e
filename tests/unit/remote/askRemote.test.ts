import { expect, onTestFinished, test, vi } from 'vitest'
import { isNamed } from '../../../src/app/chains/namedChains'
import { namedChains } from '../../../src/cli/chooseChain'
import { queryLatestBlock } from '../../../src/core/chain/blocks'
import { QueryError } from '../../../src/core/chain/errors'
import { exampleAddress } from '../../../src/core/cosmos/address'
import { askRemote } from '../../../src/core/remote/askRemote'
import { remoteGap } from '../../../src/core/remote/Unreached'
import { createClient } from '../../../src/headless/createClient'
import { tempFile } from '../../cli/fixtures'
import { ibcEnd, json, mockChains } from './mockChains'

const prefixThere = async ({ chain }) => chain.bech32Prefix

test.each(['connection-0', 'channel-0', { port: 'transfer', channel: 'channel-0' }])(
  'the chain at the end of %j is read once both ends name each other',
  async (route) => {
    const { client } = await mockChains()
    expect(await askRemote(client, route, prefixThere)).toMatchObject({
      value: 'far',
      far: { chainId: 'far-1', connection: 'connection-0', remoteConnection: 'connection-7' },
    })
  },
)

test('a node that nobody named is not asked', async () => {
  const { home, far } = await mockChains()
  const { unreached } = await askRemote(createClient(home.config), 'channel-0', prefixThere)
  expect(remoteGap(unreached)).toEqual({ code: 'remoteNotNamed', subject: 'far-1', unanswered: false })
  expect(far.proxy.requests).toEqual([])
})

test('a contract that names the channel of another port leads nowhere', async () => {
  const { client, home } = await mockChains()
  home.queries.SmartContractState = () => ({ data: json('channel-0') })
  for (const via of [exampleAddress('wasm', 1, 'contract'), 'channel-5', 'connection-5', 'nonsense'])
    expect((await askRemote(client, via, prefixThere)).unreached).toEqual({ reason: 'noRoute', via })
})

test('a light client of another kind follows no chain that can be read', async () => {
  const { client, home } = await mockChains()
  home.queries.ClientState = () => ({ clientState: { typeUrl: '/ibc.lightclients.wasm.v1.ClientState' } })
  expect((await askRemote(client, 'channel-0', prefixThere)).unreached.reason).toBe('unknownChain')
})

test.each([
  ['serves another id', (far) => (far.chainId = 'other-1'), /serves the chain "other-1"/],
  [
    'has no such connection',
    (far) => (far.queries = ibcEnd(8, 0, 'home-1')),
    /connection-7 does not lead back/,
  ],
  [
    'names another connection',
    (far) => (far.queries = ibcEnd(7, 1, 'home-1')),
    /connection-7 does not lead back/,
  ],
  ['follows another chain', (far) => (far.queries = ibcEnd(7, 0, 'else-1')), /leads to "else-1"/],
  [
    'names another channel',
    (far) => (far.queries.Channel = ibcEnd(7, 1).Channel),
    /channel-7 does not lead back/,
  ],
  ['has other validators', (far) => (far.header.next_validators_hash = 'CD'.repeat(32)), /other validators/],
  [
    'lacks the block that was relayed',
    (far) => Object.assign(far, { header: null, height: 80 }),
    /at block 80/,
  ],
])('a node that %s is not believed', async (_, change, detail) => {
  const { client, far } = await mockChains()
  change(far)
  const read = vi.fn()
  const { unreached } = await askRemote(client, 'channel-0', read)
  expect(unreached).toMatchObject({
    reason: 'otherChain',
    chainId: 'far-1',
    detail: expect.stringMatching(detail),
  })
  expect(read).not.toHaveBeenCalled()
})

test('a node that has pruned the relayed block is believed on its ids', async () => {
  const { client, far } = await mockChains()
  far.header = null
  expect((await askRemote(client, 'channel-0', prefixThere)).value).toBe('far')
})

test('a node that goes down in the middle of a reading is named as down', async () => {
  const { client, far } = await mockChains()
  const { unreached } = await askRemote(client, 'channel-0', ({ rpc }) => {
    far.proxy.rules.fault = () => 503
    return queryLatestBlock(rpc)
  })
  expect(remoteGap(unreached)).toMatchObject({
    code: 'remoteDown',
    unanswered: true,
    reason: expect.stringContaining('503'),
  })
}, 15_000)

test('a reading that takes too long is slow, and asks nothing more', async () => {
  const { client } = await mockChains()
  let remote
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'], shouldAdvanceTime: true })
  onTestFinished(() => void vi.useRealTimers())
  const { unreached } = await askRemote(client, 'channel-0', ({ rpc }) => {
    remote = rpc
    return new Promise(() => vi.advanceTimersByTime(30_000))
  })
  expect(remoteGap(unreached)).toMatchObject({ code: 'remoteSlow', unanswered: true })
  await expect(queryLatestBlock(remote)).rejects.toThrow('Not finished after 30 s')
})

test('a failure that is not the other node’s is not put down to it', async () => {
  const { client, home } = await mockChains()
  await expect(askRemote(client, 'channel-0', () => Promise.reject(new Error('Ours')))).rejects.toThrow(
    'Ours',
  )
  home.queries.ConsensusState = undefined
  await expect(askRemote(client, 'channel-0', prefixThere)).rejects.toThrow(QueryError)
})

test('a shipped chain is named only by the user', () => {
  const shipped = { chainId: 'osmosis-1', load: vi.fn() }
  const none = { chains: [], nodes: [] }
  expect(isNamed(shipped, none, ['juno-1'])).toBe(false)
  expect(isNamed(shipped, none, ['osmosis-1'])).toBe(true)
  expect(isNamed(shipped, { ...none, nodes: [{ chainId: 'osmosis-1', rpc: 'http://localhost' }] }, [])).toBe(
    true,
  )
})

test('a command knows the chains of its config and of --remote, and no shipped one besides', async () => {
  const { far } = await mockChains()
  const config = tempFile(JSON.stringify({ chains: [far.config] }))
  const find = await namedChains({ config, remote: ['juno-1', 'neutron-1=http://127.0.0.1:1'] })
  expect((await find('far-1')).rpc).toEqual(far.config.rpc)
  expect((await find('juno-1')).bech32Prefix).toBe('juno')
  expect(await find('neutron-1')).toMatchObject({ bech32Prefix: 'neutron', rpc: ['http://127.0.0.1:1'] })
  expect(await find('osmosis-1')).toBeUndefined()
  await expect(namedChains({ remote: ['far-9'] })).rejects.toThrow('Write --remote far-9=URL')
  await expect(namedChains({ remote: ['far-9=ftp://x'] })).rejects.toThrow('--remote must be an http')
  await expect(namedChains({ remote: ['http://127.0.0.1:1'] })).rejects.toThrow("takes a chain's id")
}, 30_000)
