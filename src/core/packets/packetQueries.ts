import { toHex } from '@cosmjs/encoding'
import { BinaryReader } from 'cosmjs-types/binary'
import { nullWhen } from '../chain/errors'
import { moduleQuery } from '../chain/moduleQuery'
import { bytesField, uint64Field } from '../chain/protobuf'
import type { Rpc } from '../chain/rpc/createRpc'
import { exactWriter } from '../cosmos/protobuf/exactWriter'
import type { SentPacket } from './sentPackets'

const CHANNELS = '/ibc.core.channel.v1.Query'

/** Of the sender: those of a channel's packets for which neither an answer nor a timeout has come back. One call. */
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

/** Of the receiver. An ordered channel keeps no receipts, only the number of the packet that it waits for. */
export async function queryIsReceived(rpc: Rpc, packet: SentPacket): Promise<boolean> {
  const sequence = BigInt(packet.sequence)
  if (packet.isOrdered)
    return (
      uint64Field(await moduleQuery(rpc, `${CHANNELS}/NextSequenceReceive`, atReceiver(packet)), 1) > sequence
    )
  const answer = await moduleQuery(rpc, `${CHANNELS}/PacketReceipt`, { ...atReceiver(packet), 3: sequence })
  return uint64Field(answer, 2) === 1n
}

/** Of the receiver: the SHA-256 of its answer, in hex. Null until it has answered. */
export async function queryAnswerHash(rpc: Rpc, packet: SentPacket): Promise<string | null> {
  const request = { ...atReceiver(packet), 3: BigInt(packet.sequence) }
  const answer = await nullWhen(['notFound'], moduleQuery(rpc, `${CHANNELS}/PacketAcknowledgement`, request))
  return answer && toHex(bytesField(answer, 1))
}

/** Of the receiver. Once a channel has been upgraded, anyone may delete its earlier receipts. */
export async function queryKeepsReceipts(rpc: Rpc, packet: SentPacket): Promise<boolean> {
  const channel = bytesField(await moduleQuery(rpc, `${CHANNELS}/Channel`, atReceiver(packet)), 1)
  return packet.isOrdered || uint64Field(channel, 6) === 0n
}
