import { fromHex } from '@cosmjs/encoding'
import { firstEventValue, transact } from '../../../src/devnet/seed/signer'

// ibc-go connects every chain to itself. That connection checks state directly, so one byte serves as any proof.
export const LOOPBACK = 'connection-localhost'
const proof = new Uint8Array([1])
const [OPEN_INIT, OPEN_TRY] = [1, 2]
const UNORDERED = 1

const send = (relayer, name: string, value: object) =>
  transact(relayer, [
    { typeUrl: `/ibc.core.channel.v1.${name}`, value: { ...value, signer: relayer.address } },
  ])

const channelEnd = (state: number, counterparty: object, version: string) => ({
  state,
  ordering: UNORDERED,
  counterparty,
  connectionHops: [LOOPBACK],
  version,
})

/** Finishes the handshake that the transaction `begun` started, with `port` at the other end. Gives the near channel. */
export async function finishChannel(relayer, begun, port: string) {
  const [portId, channelId, version] = ['port_id', 'channel_id', 'version'].map((key) =>
    firstEventValue(begun, 'channel_open_init', key),
  )
  const channel = channelEnd(OPEN_TRY, { portId, channelId }, version)
  const tried = await send(relayer, 'MsgChannelOpenTry', {
    portId: port,
    channel,
    counterpartyVersion: version,
    proofInit: proof,
  })
  const [counterpartyChannelId, counterpartyVersion] = ['channel_id', 'version'].map((key) =>
    firstEventValue(tried, 'channel_open_try', key),
  )
  await send(relayer, 'MsgChannelOpenAck', {
    portId,
    channelId,
    counterpartyChannelId,
    counterpartyVersion,
    proofTry: proof,
  })
  await send(relayer, 'MsgChannelOpenConfirm', {
    portId: port,
    channelId: counterpartyChannelId,
    proofAck: proof,
  })
  return channelId
}

export async function openTransferChannel(relayer) {
  const channel = channelEnd(OPEN_INIT, { portId: 'transfer' }, 'ics20-1')
  const begun = await send(relayer, 'MsgChannelOpenInit', { portId: 'transfer', channel })
  return finishChannel(relayer, begun, 'transfer')
}

/** Delivers the first packet that a transaction sent. */
export function relayPacket(relayer, sent) {
  const read = (key: string) => firstEventValue(sent, 'send_packet', `packet_${key}`)
  const packet = {
    sequence: BigInt(read('sequence')),
    sourcePort: read('src_port'),
    sourceChannel: read('src_channel'),
    destinationPort: read('dst_port'),
    destinationChannel: read('dst_channel'),
    data: fromHex(read('data_hex')),
    timeoutTimestamp: BigInt(read('timeout_timestamp')),
  }
  return send(relayer, 'MsgRecvPacket', { packet, proofCommitment: proof })
}
