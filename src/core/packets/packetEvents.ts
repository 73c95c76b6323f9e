import { fromBase64, toHex, toUtf8 } from '@cosmjs/encoding'
import { opensMessage } from '../chain/earlierInBlock'
import { eventAttribute, type TxEvent } from '../chain/events'
import { findWithoutIndex } from '../chain/findWithoutIndex'
import { textAt } from '../chain/moduleQuery'
import { bytesField, bytesFields, uint64Field } from '../chain/protobuf'
import type { Rpc } from '../chain/rpc/createRpc'
import { type FoundTx, search, TXS } from '../chain/search'
import { type Answer, readAnswer } from './answers'
import { queryAnswerHash, queryUnsettled } from './packetQueries'
import type { SentPacket } from './sentPackets'

/**
 * How the sender heard of a packet's end. `answer` is absent where the transaction does not show it plainly.
 */
export type Ending = { hash: string; isTimeout: boolean; answer?: Answer }

/** The receiver's transaction. `reason` is the whole error, which the answer leaves out. */
export type Delivery = { hash: string; height: number; answer: Answer; reason?: string }

const MOST_TXS = 20
const ERROR_PREFIX = /^ibccallbackerror-/

/**
 * From the sender's node, for a packet that is settled. Null where the node no longer has that transaction.
 */
export async function queryEnding(rpc: Rpc, packet: SentPacket, sentAt: number): Promise<Ending | null> {
  const found = await findEvent(rpc, packet, ['acknowledge_packet', 'timeout_packet'], 'src', () =>
    findWithoutIndex(
      rpc,
      sentAt,
      async (then) => (await queryUnsettled(then, packet, [packet.sequence])).length === 0,
    ),
  )
  if (!found) return null
  const { tx, index } = found
  if (tx.events[index]?.type === 'timeout_packet') return { hash: tx.hash, isTimeout: true }
  return { hash: tx.hash, isTimeout: false, answer: provenAnswer(tx, index, packet) }
}

/**
 * From the receiver's node, for a packet that it has answered. Null where it no longer has that transaction.
 */
export async function queryDelivery(rpc: Rpc, packet: SentPacket): Promise<Delivery | null> {
  const found = await findEvent(rpc, packet, ['write_acknowledgement'], 'dst', () =>
    findWithoutIndex(rpc, 1, async (then) => (await queryAnswerHash(then, packet)) !== null),
  )
  const event = found?.tx.events[found.index]
  if (!found || !event) return null
  const { tx, index } = found
  const hex =
    eventAttribute(event, 'packet_ack_hex') ?? toHex(toUtf8(eventAttribute(event, 'packet_ack') ?? ''))
  const answer = readAnswer(hex)
  const reason = answer.outcome === 'failed' ? reasonBefore(tx.events.slice(0, index)) : undefined
  return { hash: tx.hash, height: tx.height, answer, reason }
}

/**
 * The packet's first event of one of these types: older chains emit them again for a relayer who comes too
 * late. A channel's id is unique only on its own chain, so `end` says which end the node is.
 */
async function findEvent(
  rpc: Rpc,
  packet: SentPacket,
  types: string[],
  end: 'src' | 'dst',
  withoutIndex: () => Promise<FoundTx[]>,
): Promise<{ tx: FoundTx; index: number } | undefined> {
  const [key, channel] = [`packet_${end}_channel`, end === 'src' ? packet.channel : packet.remoteChannel]
  const isIt = (event: TxEvent) =>
    types.includes(event.type) &&
    eventAttribute(event, key) === channel &&
    eventAttribute(event, 'packet_sequence') === packet.sequence
  const firstIn = (txs: FoundTx[]) =>
    txs
      .toSorted((a, b) => a.height - b.height)
      .map((tx) => ({ tx, index: tx.code === 0 ? tx.events.findIndex(isIt) : -1 }))
      .find(({ index }) => index >= 0)

  const searches = types.map((type) => {
    const query = `${type}.${key}='${channel}' AND ${type}.packet_sequence='${packet.sequence}'`
    return search(rpc, TXS, query, { most: MOST_TXS, order: 'asc' })
  })
  const indexed = (await Promise.all(searches)).flatMap((found) => found?.items ?? [])
  return firstIn(indexed) ?? firstIn(await withoutIndex())
}

/**
 * The sender's event does not carry the answer, but the relayer's message does. Only the
 * message that caused the event was checked against a proof: a later one for the same packet
 * is passed over, and may say anything.
 */
function provenAnswer({ events, signed }: FoundTx, index: number, packet: SentPacket): Answer | undefined {
  const position = events.slice(0, index).filter(opensMessage).length - 1
  try {
    const any = bytesFields(bytesField(fromBase64(signed), 1), 1)[position]
    if (!any || textAt(any, 1) !== '/ibc.core.channel.v1.MsgAcknowledgement') return undefined
    const message = bytesField(any, 2)
    const about = bytesField(message, 1)
    const isOurs = textAt(about, 3) === packet.channel && String(uint64Field(about, 1)) === packet.sequence
    return isOurs ? readAnswer(toHex(bytesField(message, 2))) : undefined
  } catch {
    // Some chains also carry transactions in other formats.
    return undefined
  }
}

/**
 * The application's event comes between the packet's receipt and its answer. After an error,
 * newer chains rename it.
 */
function reasonBefore(events: TxEvent[]): string | undefined {
  const start = events.findLastIndex((event) => event.type === 'recv_packet' || opensMessage(event))
  return events
    .slice(start + 1)
    .filter(({ type }) => ['ics27_packet', 'fungible_token_packet'].includes(type.replace(ERROR_PREFIX, '')))
    .flatMap(({ attributes }) => attributes)
    .findLast(({ key }) => key.replace(ERROR_PREFIX, '') === 'error')?.value
}
