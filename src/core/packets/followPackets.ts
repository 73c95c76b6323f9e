import { queryBlockTime, queryLatestBlock } from '../chain/blocks'
import type { Client } from '../chain/client'
import { QueryError } from '../chain/errors'
import { queryClientStatus } from '../chain/ibc'
import type { Rpc } from '../chain/rpc/createRpc'
import { BLOCK_SECONDS, type Block, nanosToMillis } from '../cosmos/expiration'
import { groupBy } from '../cosmos/groupBy'
import { inBatches } from '../history/inBatches'
import { askRemote } from '../remote/askRemote'
import { type FarEnd, queryFarEnd } from '../remote/farEnd'
import { answerWithHash } from './answers'
import { queryDelivery, queryEnding } from './packetEvents'
import { queryAnswerHash, queryIsReceived, queryKeepsReceipts, queryUnsettled } from './packetQueries'
import { type AtFarEnd, type AtHome, type FollowedPacket, needsFarEnd } from './packetStatus'
import type { SentPacket } from './sentPackets'

/** Relayers take seconds or minutes. */
const LATE_MS = 60 * 60_000

/**
 * How long ago a block was made. A pruned node has no time for it, and the number of blocks
 * since then must do.
 */
export async function queryAge(rpc: Rpc, height: number, latest: Block): Promise<number> {
  const time = await queryBlockTime(rpc, height)
  return time === null ? (latest.height - height) * BLOCK_SECONDS * 1000 : latest.time - time
}

/** What the sender's own node knows of the packets that were sent in the block `sentAt`. */
export async function followAtHome(
  rpc: Rpc,
  packets: SentPacket[],
  sentAt: number,
): Promise<FollowedPacket[]> {
  const groups = groupBy(packets, ({ channel }) => channel).map(async (own) => {
    const [{ port, channel }] = own
    const sequences = own.map(({ sequence }) => sequence)
    const [end, unsettled] = await Promise.all([
      queryFarEnd(rpc, { port, channel }),
      queryUnsettled(rpc, { port, channel }, sequences),
    ])
    const way = unsettled.length > 0 ? await queryWay(rpc, end, sentAt) : undefined
    return inBatches(own, async (packet) => {
      const home: AtHome =
        way && unsettled.includes(packet.sequence)
          ? { isSettled: false, ...way.facts, isPastTimeout: isPastTime(packet, way.latest) }
          : { isSettled: true, ending: await queryEnding(rpc, packet, sentAt) }
      return { packet, chainId: end?.chainId ?? '', home }
    })
  })
  const followed = (await Promise.all(groups)).flat()
  return followed.sort((a, b) => packets.indexOf(a.packet) - packets.indexOf(b.packet))
}

async function queryWay(rpc: Rpc, end: FarEnd | null, sentAt: number) {
  const [latest, status] = await Promise.all([
    queryLatestBlock(rpc),
    end && queryClientStatus(rpc, end.client),
  ])
  const isLate = (await queryAge(rpc, sentAt, latest)) > LATE_MS
  const isClosed = end?.channel?.state === 'closed'
  return { latest, facts: { isLate, isClosed, isClientActive: status === null || status === 'Active' } }
}

/** Adds what the other chains know, for the packets whose fate the home chain does not tell in full. */
export async function followAtFarEnds(client: Client, followed: FollowedPacket[]): Promise<FollowedPacket[]> {
  const added = new Map<FollowedPacket, Pick<FollowedPacket, 'far' | 'unreached'>>()
  const open = followed.filter(({ home }) => needsFarEnd(home))
  const groups = groupBy(open, ({ packet }) => packet.channel).map(async (own) => {
    const [{ packet, chainId }] = own
    const { port, channel } = packet
    const { value, unreached } = await askRemote(client, { port, channel }, ({ rpc }, end) =>
      queryAtFarEnd(rpc, end, own).catch(asRefusal),
    )
    for (const [index, one] of own.entries()) {
      if (value instanceof QueryError)
        added.set(one, { unreached: { reason: 'down', via: channel, chainId, detail: value.message } })
      else added.set(one, value ? { far: value[index] } : { unreached })
    }
  })
  await Promise.all(groups)
  return followed.map((one) => ({ ...one, ...added.get(one) }))
}

function asRefusal(error: unknown): QueryError {
  if (error instanceof QueryError) return error
  throw error
}

async function queryAtFarEnd(rpc: Rpc, end: FarEnd, followed: FollowedPacket[]): Promise<AtFarEnd[]> {
  // Read the block before the receipts, so that a packet that is missing after its timeout can never arrive.
  const latest = await queryLatestBlock(rpc)
  return inBatches(followed, async ({ packet }): Promise<AtFarEnd> => {
    if (!(await queryIsReceived(rpc, packet))) {
      const [status, keepsReceipts] = await Promise.all([
        queryClientStatus(rpc, end.remoteClient),
        queryKeepsReceipts(rpc, packet),
      ])
      const { height } = packet.timeout
      const isPastTimeout =
        isPastTime(packet, latest) || (height !== '0' && BigInt(latest.height) > BigInt(height))
      return { isReceived: false, isPastTimeout, isClientActive: status === 'Active', keepsReceipts }
    }
    const hash = await queryAnswerHash(rpc, packet)
    if (hash === null) return { isReceived: true, hasAnswered: false }
    const delivery = (await queryDelivery(rpc, packet)) ?? undefined
    return {
      isReceived: true,
      hasAnswered: true,
      answer: delivery?.answer ?? answerWithHash(packet, hash),
      delivery,
    }
  })
}

function isPastTime({ timeout }: SentPacket, { time }: Block): boolean {
  return timeout.nanos !== '0' && time > nanosToMillis(timeout.nanos)
}
