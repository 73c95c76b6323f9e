import { fromBase64 } from '@cosmjs/encoding'
import { describe, expect, test } from 'vitest'
import { queryInterchainAccount } from '../../../src/core/chain/ibc'
import { readEntries } from '../../../src/core/ledger/readEntries'
import { followAtFarEnds, followAtHome } from '../../../src/core/packets/followPackets'
import { statusOf } from '../../../src/core/packets/packetStatus'
import { sentPackets } from '../../../src/core/packets/sentPackets'
import { transact } from '../../../src/devnet/seed/signer'
import { createClient } from '../../../src/headless/createClient'
import { startFaultProxy } from '../../support/faultProxy'
import { withHabits } from '../../support/nodeHabits'
import {
  FAR_DENOM,
  interchainExecute,
  protobufSend,
  registerInterchainAccount,
  testPair,
} from '../../support/pair/testPair'

const NO_INDEX = { hasNoIndex: true }

/** The status of each packet of a transaction. `nodes` says how they fall short, and a null far node is not named. */
async function follow(tx, nodes: { home?: object; far?: object | null } = {}) {
  const pair = await testPair()
  const settings = async (side: 'home' | 'far') => {
    const { config, rpcUrl, client } = pair[side]
    if (!nodes[side]) return config
    const { keepsNothing, ...backEnd } = nodes[side] as { keepsNothing?: boolean }
    const pruned = keepsNothing && { hasNoIndex: true, prunedBelow: await client.getHeight() }
    const proxy = await startFaultProxy(rpcUrl, withHabits({ backEnds: [{ ...backEnd, ...pruned }] }))
    return { ...config, rpc: [proxy.url] }
  }
  const client = createClient(await settings('home'), nodes.far === null ? [] : [await settings('far')])
  const atHome = await followAtHome(client.rpc, sentPackets(tx.events), tx.height)
  return (await followAtFarEnds(client, atHome)).map(statusOf)
}

const KEEP_NOTHING = { home: { keepsNothing: true }, far: { keepsNothing: true } }

/** So that a node which keeps only its newest block has lost what just happened. */
async function nextBlocks() {
  const { home, far } = await testPair()
  const passed = async ({ client }) => {
    const height = await client.getHeight()
    await expect.poll(() => client.getHeight()).toBeGreaterThan(height + 1)
  }
  await Promise.all([passed(home), passed(far)])
}

const transfer = (sender, sourceChannel: string, receiver: string, token: object, seconds = 3600) => ({
  typeUrl: '/ibc.applications.transfer.v1.MsgTransfer',
  value: {
    sourcePort: 'transfer',
    sourceChannel,
    sender: sender.address,
    receiver,
    token,
    timeoutTimestamp: BigInt(Date.now() + seconds * 1000) * 1_000_000n,
  },
})

const entriesOf = (address: string, txs) =>
  readEntries(
    txs.map(({ transactionHash, height, events }) => ({ hash: transactionHash, height, events })),
    { address, proposalModules: [] },
  ).entries.map(({ kind, token, amount }) => [kind, amount, token.denom])

describe('following packets', () => {
  test('transfers that arrive, fail and expire, at each step and on nodes that keep less and less', async () => {
    const pair = await testPair()
    const sender = await pair.home.newAccount()
    const send = (to: string, amount: string, seconds?: number) =>
      transfer(sender, pair.transferChannels.home, to, { denom: 'ucosm', amount }, seconds)
    const payee = pair.newFarAddress()
    const tx = await transact(sender, [send(payee, '1'), send(sender.address, '2'), send(payee, '3', 5)])
    const [good, bad, late] = pair.packets(tx)
    const open = { isSettled: false }
    expect((await follow(tx)).slice(0, 2)).toEqual([
      { ...open, state: 'sent' },
      { ...open, state: 'sent' },
    ])

    const delivered = await Promise.all([good.deliver(), bad.deliver(), late.untilExpired()])
    const reason = expect.stringContaining('failed to decode receiver address')
    const underWay = [
      { ...open, state: 'succeeded' },
      { ...open, state: 'failed', reason },
      { ...open, state: 'expired' },
    ]
    expect(await follow(tx)).toEqual(underWay)
    expect(await follow(tx, { home: NO_INDEX, far: NO_INDEX })).toEqual(underWay)
    expect(await follow(tx, { far: null })).toEqual([
      { ...open, state: 'sent' },
      { ...open, state: 'sent' },
      { ...open, state: 'unknown', cause: 'unread' },
    ])

    const settled = await Promise.all([
      good.acknowledge(delivered[0]),
      bad.acknowledge(delivered[1]),
      late.timeOut(),
    ])
    const ended = (reason) => [
      { isSettled: true, state: 'succeeded' },
      { isSettled: true, state: 'failed', reason },
      { isSettled: true, state: 'refunded' },
    ]
    const code = expect.stringMatching(/^ABCI code: \d+: error handling packet/)
    expect(await follow(tx)).toEqual(ended(reason))
    expect(await follow(tx, { far: null })).toEqual(ended(code))
    expect(await follow(tx, { home: NO_INDEX, far: null })).toEqual(ended(code))
    await nextBlocks()
    expect(await follow(tx, KEEP_NOTHING)).toEqual(ended(code))
    expect(await follow(tx, { ...KEEP_NOTHING, far: null })).toEqual(
      Array(3).fill({ isSettled: true, state: 'unknown', cause: 'unread' }),
    )
    expect(entriesOf(sender.address, settled)).toEqual([
      ['refund', '2', 'ucosm'],
      ['refund', '3', 'ucosm'],
    ])
  })

  test('a token from abroad is income when it arrives, and a refund when it is minted again', async () => {
    const pair = await testPair()
    const [holder, donor] = await Promise.all([pair.home.newAccount(), pair.far.newAccount()])
    const gift = transfer(donor, pair.transferChannels.far, holder.address, { denom: FAR_DENOM, amount: '9' })
    const [{ delivered }] = await pair.relayFromFar(await transact(donor, [gift]))
    const [[kind, amount, denom]] = entriesOf(holder.address, [delivered])
    expect([kind, amount]).toEqual(['transfer', '9'])

    const tx = await transact(holder, [
      transfer(holder, pair.transferChannels.home, 'nobody', { denom, amount }),
    ])
    expect(sentPackets(tx.events)[0].content).toMatchObject({ denom, path: 'transfer/channel-0/ufar' })
    const [{ settled }] = await pair.relay(tx)
    expect(entriesOf(holder.address, [settled])).toEqual([['refund', '9', denom]])
  })

  test('an ordered channel, which keeps no receipts and closes at a timeout', async () => {
    const pair = await testPair()
    const owner = await pair.home.newAccount()
    const connection = pair.connections.home
    const asItIs = { fromPartial: (bytes) => bytes, encode: (bytes) => ({ finish: () => bytes }) }
    const send = (...msgs) =>
      transact(
        owner,
        msgs.map(({ stargate }) => {
          owner.client.registry.register(stargate.type_url, asItIs)
          return { typeUrl: stargate.type_url, value: fromBase64(stargate.value) }
        }),
      )
    await pair.relay(await send(registerInterchainAccount(owner.address, connection, true)))
    const account = await queryInterchainAccount(
      createClient(pair.home.config).rpc,
      owner.address,
      connection,
    )
    await pair.far.fund([account], [{ denom: FAR_DENOM, amount: '600' }])
    const pay = (amount: string, seconds?: number) =>
      interchainExecute(
        owner.address,
        connection,
        [protobufSend(account, pair.newFarAddress(), [{ denom: FAR_DENOM, amount }])],
        seconds,
      )

    const tx = await send(pay('5'), pay('9999'), pay('6', 3), pay('7'))
    const [good, bad, late] = pair.packets(tx)
    await good.relay()
    await bad.relay()
    await late.timeOut()
    const statuses = (reason: string) => [
      { isSettled: true, state: 'succeeded' },
      { isSettled: true, state: 'failed', reason: expect.stringContaining(reason) },
      { isSettled: true, state: 'expired' },
      { isSettled: false, state: 'sent', obstacle: 'channelClosed' },
    ]
    expect(await follow(tx)).toEqual(statuses('595ufar is smaller than 9999ufar'))
    await nextBlocks()
    expect(await follow(tx, KEEP_NOTHING)).toMatchObject(statuses('ABCI code: 5'))
  })
})
