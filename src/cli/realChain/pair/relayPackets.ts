import { parsePacket } from '@confio/relayer/build/lib/utils.js'
import { fromHex } from '@cosmjs/encoding'
import type { DeliverTxResponse, Event } from '@cosmjs/stargate'
import { Order, type Packet } from 'cosmjs-types/ibc/core/channel/v1/channel'
import { firstEventValue } from '../../../devnet/seed/signer'
import { channelMsg, channelPath, finishChannel } from './handshakes'
import { channelOf, clientOf, type RelayerEnd, sendWithProof, waitUntil } from './RelayerEnd'

/** A transaction, as CosmJS gives it after sending or finding it. */
export type Landed = { height: number; events: readonly Event[] }

/** One packet that a transaction sent, and each step that a relayer can take with it. */
export type Relayable = {
  packet: Packet
  /** Hands the packet to the other chain, and gives the transaction in which that ran it. */
  deliver(): Promise<DeliverTxResponse>
  /** Brings the answer in `delivered` back. */
  acknowledge(delivered: DeliverTxResponse): Promise<DeliverTxResponse>
  /** Waits until the other chain is past the packet's timeout. */
  untilExpired(): Promise<void>
  /** Waits until the packet has expired, and proves to the sender that it never arrived. */
  timeOut(): Promise<DeliverTxResponse>
  /** Delivers and acknowledges the packet, or times it out, whichever is due. */
  relay(): Promise<Relayed>
}

/** `delivered` and `acknowledgement`, which is text, are absent after a timeout. */
export type Relayed = { delivered?: DeliverTxResponse; acknowledgement?: string; settled: DeliverTxResponse }

const attribute = ({ attributes }: Event, key: string) =>
  attributes.find((entry) => entry.key === key)?.value ?? ''

const answerIn = (delivered: DeliverTxResponse) =>
  fromHex(firstEventValue(delivered, 'write_acknowledgement', 'packet_ack_hex'))

export function packetsIn(near: RelayerEnd, other: RelayerEnd, { events, height }: Landed): Relayable[] {
  return events
    .filter(({ type }) => type === 'send_packet')
    .map((event) => {
      // The library reads the data as text, from an attribute that ibc-go no longer writes.
      const packet = { ...parsePacket(event), data: fromHex(attribute(event, 'packet_data_hex')) }
      return relayable(near, other, packet, height)
    })
}

/**
 * Finishes the handshakes that a transaction began, and relays its packets. Those of one channel go in order.
 */
export async function relayAll(near: RelayerEnd, other: RelayerEnd, tx: Landed): Promise<Relayed[]> {
  const handshakes = tx.events
    .filter(({ type }) => type === 'channel_open_init')
    .map((event) => ({ portId: attribute(event, 'port_id'), channelId: attribute(event, 'channel_id') }))
    .map((channel) => finishChannel(near, other, { ...channel, height: tx.height }))

  const lastOn = new Map<string, Promise<Relayed>>()
  const packets = packetsIn(near, other, tx).map(({ packet, relay }) => {
    const relayed = lastOn.get(packet.sourceChannel)?.then(relay) ?? relay()
    lastOn.set(packet.sourceChannel, relayed)
    return relayed
  })
  const [relayed] = await Promise.all([Promise.all(packets), Promise.all(handshakes)])
  return relayed
}

function relayable(near: RelayerEnd, other: RelayerEnd, packet: Packet, height: number): Relayable {
  const { sourcePort, sourceChannel, destinationPort, destinationChannel, sequence } = packet
  const source = channelPath(sourcePort, sourceChannel)
  const destination = channelPath(destinationPort, destinationChannel)
  const route = async (from: RelayerEnd, to: RelayerEnd, portId: string, channelId: string) => ({
    from,
    to,
    clientId: await clientOf(to, (await channelOf(to, portId, channelId)).connectionId),
  })
  const out = () => route(near, other, destinationPort, destinationChannel)
  const back = () => route(other, near, sourcePort, sourceChannel)

  async function isExpired() {
    const { time, height: reached } = await other.ibc.latestHeader()
    const { timeoutTimestamp: nanos, timeoutHeight } = packet
    return (
      (nanos > 0n && BigInt(time.getTime()) * 1_000_000n >= nanos) ||
      (timeoutHeight.revisionHeight > 0n && BigInt(reached) >= timeoutHeight.revisionHeight)
    )
  }
  const untilExpired = () => waitUntil(`packet ${sequence} of ${sourceChannel} expires`, isExpired)

  async function deliver() {
    const commitment = { key: `commitments/${source}/sequences/${sequence}`, height }
    return sendWithProof(await out(), commitment, ({ proof, proofHeight }) =>
      channelMsg('RecvPacket', { packet, proofCommitment: proof, proofHeight }),
    )
  }

  async function acknowledge(delivered: DeliverTxResponse) {
    const answer = { key: `acks/${destination}/sequences/${sequence}`, height: delivered.height }
    const acknowledgement = answerIn(delivered)
    return sendWithProof(await back(), answer, ({ proof, proofHeight }) =>
      channelMsg('Acknowledgement', { packet, acknowledgement, proofAcked: proof, proofHeight }),
    )
  }

  async function timeOut() {
    await untilExpired()
    const isOrdered = (await channelOf(near, sourcePort, sourceChannel)).ordering === Order.ORDER_ORDERED
    // An ordered channel keeps no receipts, only the number of the packet that it waits for.
    const key = isOrdered
      ? `nextSequenceRecv/${destination}`
      : `receipts/${destination}/sequences/${sequence}`
    const absence = { key, height: await other.ibc.currentHeight() }
    const timedOut = await sendWithProof(await back(), absence, ({ proof, proofHeight }) =>
      channelMsg('Timeout', { packet, proofUnreceived: proof, proofHeight, nextSequenceRecv: sequence }),
    )
    if (isOrdered) await confirmClose(timedOut.height)
    return timedOut
  }

  /**
   * A timeout closes an ordered channel only at the sender's end, and it cannot be replaced
   * until both are closed.
   */
  async function confirmClose(closedAt: number) {
    const closed = { key: `channelEnds/${source}`, height: closedAt }
    const theirs = { portId: destinationPort, channelId: destinationChannel }
    await sendWithProof(await out(), closed, ({ proof, proofHeight }) =>
      channelMsg('ChannelCloseConfirm', { ...theirs, proofInit: proof, proofHeight }),
    )
  }

  async function relay(): Promise<Relayed> {
    let delivered: DeliverTxResponse
    try {
      delivered = await deliver()
    } catch (error) {
      if (await isExpired()) return { settled: await timeOut() }
      throw error
    }
    const acknowledgement = new TextDecoder().decode(answerIn(delivered))
    return { delivered, acknowledgement, settled: await acknowledge(delivered) }
  }

  return { packet, deliver, acknowledge, untilExpired, timeOut, relay }
}
