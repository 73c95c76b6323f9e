import { toHex } from '@cosmjs/encoding'
import { BinaryReader } from 'cosmjs-types/binary'
import { nullWhen } from '../chain/errors'
import { moduleQuery } from '../chain/moduleQuery'
import { bytesField, uint64Field } from '../chain/protobuf'
import type { Rpc } from '../chain/rpc/createRpc'
import { exactWriter } from '../cosmos/protobuf/exactWriter'
import type { SentPacket } from './sentPackets'

const CHANNELS = '/ibc.core.channel.v1.Query'

/**
 * Asks the sending chain, in one call, which of a channel's packets have had neither an answer nor a timeout.
 */
export async function queryUnsettled(
  rpc: Rpc,
  { port, channel }: Pick<SentPacket, 'port' | 'channel'>,
  sequences: string[],
): Promise<string[]> {
  const packed = sequences.reduce((writer, sequence) => writer.uint64(BigInt(sequence)), exactWriter())
  const answer = await moduleQuery(rpc, `${CHANNELS}/UnreceivedAcks`, {
    1: port,
    2: channel,
    3: packed.finish(),
  })
  const reader = new BinaryReader(bytesField(answer, 1))
  const unsettled: string[] = []
  while (reader.pos < reader.len) unsettled.push(String(reader.uint64()))
  return unsettled
}

const atReceiver = ({ remotePort, remoteChannel }: SentPacket) => ({ 1: remotePort, 2: remoteChannel })

/**
 * Asks the receiving chain whether it got the packet. An ordered channel keeps no receipts, only the next
 * sequence number.
 */
export async function queryIsReceived(rpc: Rpc, packet: SentPacket): Promise<boolean> {
  const sequence = BigInt(packet.sequence)
  if (packet.isOrdered)
    return (
      uint64Field(await moduleQuery(rpc, `${CHANNELS}/NextSequenceReceive`, atReceiver(packet)), 1) > sequence
    )
  const answer = await moduleQuery(rpc, `${CHANNELS}/PacketReceipt`, { ...atReceiver(packet), 3: sequence })
  return uint64Field(answer, 2) === 1n
}

/** Asks the receiving chain for the SHA-256 of its acknowledgement, in hex. Null until it has answered. */
export async function queryAnswerHash(rpc: Rpc, packet: SentPacket): Promise<string | null> {
  const request = { ...atReceiver(packet), 3: BigInt(packet.sequence) }
  const answer = await nullWhen(['notFound'], moduleQuery(rpc, `${CHANNELS}/PacketAcknowledgement`, request))
  return answer && toHex(bytesField(answer, 1))
}

/**
 * Asks the receiving chain whether receipts can be relied on. After a channel upgrade, anyone
 * may delete earlier ones.
 */
export async function queryKeepsReceipts(rpc: Rpc, packet: SentPacket): Promise<boolean> {
  const channel = bytesField(await moduleQuery(rpc, `${CHANNELS}/Channel`, atReceiver(packet)), 1)
  return packet.isOrdered || uint64Field(channel, 6) === 0n
}
