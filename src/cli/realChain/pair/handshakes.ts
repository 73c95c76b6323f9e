import { buildCreateClientArgs } from '@confio/relayer/build/lib/ibcclient.js'
import { toUtf8 } from '@cosmjs/encoding'
import { Order, State } from 'cosmjs-types/ibc/core/channel/v1/channel'
import { ClientState, ConsensusState } from 'cosmjs-types/ibc/lightclients/tendermint/v1/tendermint'
import { firstEventValue } from '../../../devnet/seed/signer'
import { channelOf, clientOf, type RelayerEnd, sendWithProof } from './RelayerEnd'

/** A value for each of the two chains. */
export type Both<Value = string> = { home: Value; far: Value }
export type Connection = { clients: Both; connections: Both }

const prefix = { keyPrefix: toUtf8('ibc') }
const VERSION = { identifier: '1', features: ['ORDER_ORDERED', 'ORDER_UNORDERED'] }

const connectionMsg = (name: string, value: object) => ({
  typeUrl: `/ibc.core.connection.v1.MsgConnection${name}`,
  value,
})
export const channelMsg = (name: string, value: object) => ({
  typeUrl: `/ibc.core.channel.v1.Msg${name}`,
  value,
})
export const channelPath = (portId: string, channelId: string) => `ports/${portId}/channels/${channelId}`

async function createClient(on: RelayerEnd, of: RelayerEnd, trustSeconds?: number): Promise<string> {
  const { clientState, consensusState } = await buildCreateClientArgs(of.ibc, trustSeconds)
  const created = await on.send({
    typeUrl: '/ibc.core.client.v1.MsgCreateClient',
    value: {
      clientState: { typeUrl: ClientState.typeUrl, value: ClientState.encode(clientState).finish() },
      consensusState: {
        typeUrl: ConsensusState.typeUrl,
        value: ConsensusState.encode(consensusState).finish(),
      },
    },
  })
  return firstEventValue(created, 'create_client', 'client_id')
}

const connectionInit = (clientId: string, theirs: string) =>
  connectionMsg('OpenInit', { clientId, counterparty: { clientId: theirs, prefix }, version: VERSION })

const channelInit = (connectionId: string, ports: Both, version: string) =>
  channelMsg('ChannelOpenInit', {
    portId: ports.home,
    channel: {
      state: State.STATE_INIT,
      ordering: Order.ORDER_UNORDERED,
      counterparty: { portId: ports.far },
      connectionHops: [connectionId],
      version,
    },
  })

/**
 * Uses up a new chain's first client, connection and channel ids. The two ends then have different ids, so a
 * test notices if they are confused.
 */
export async function spendFirstIds(on: RelayerEnd, other: RelayerEnd): Promise<void> {
  const clientId = await createClient(on, other)
  await on.send(
    connectionInit(clientId, clientId),
    channelInit('connection-0', { home: 'transfer', far: 'transfer' }, 'ics20-1'),
  )
}

/**
 * New clients and a connection over them. A client expires once it has had no update for its `trustSeconds`.
 */
export async function openConnection(
  { home, far }: Both<RelayerEnd>,
  trustSeconds: Partial<Both<number>> = {},
): Promise<Connection> {
  const [homeClient, farClient] = await Promise.all([
    createClient(home, far, trustSeconds.home),
    createClient(far, home, trustSeconds.far),
  ])
  const out = { from: home, to: far, clientId: farClient }
  const back = { from: far, to: home, clientId: homeClient }

  const begun = await home.send(connectionInit(homeClient, farClient))
  const homeId = firstEventValue(begun, 'connection_open_init', 'connection_id')
  const key = `connections/${homeId}`
  const tried = await sendWithProof(out, { key, height: begun.height }, ({ proof, proofHeight }) =>
    connectionMsg('OpenTry', {
      clientId: farClient,
      counterparty: { clientId: homeClient, connectionId: homeId, prefix },
      counterpartyVersions: [VERSION],
      proofInit: proof,
      proofHeight,
    }),
  )
  const farId = firstEventValue(tried, 'connection_open_try', 'connection_id')
  const answer = { key: `connections/${farId}`, height: tried.height }
  const agreed = await sendWithProof(back, answer, ({ proof, proofHeight }) =>
    connectionMsg('OpenAck', {
      connectionId: homeId,
      counterpartyConnectionId: farId,
      version: VERSION,
      proofTry: proof,
      proofHeight,
    }),
  )
  await sendWithProof(out, { key, height: agreed.height }, ({ proof, proofHeight }) =>
    connectionMsg('OpenConfirm', { connectionId: farId, proofAck: proof, proofHeight }),
  )
  return { clients: { home: homeClient, far: farClient }, connections: { home: homeId, far: farId } }
}

/** Opens an unordered channel, and gives its ids. */
export async function openChannel(
  { home, far }: Both<RelayerEnd>,
  { connections }: Connection,
  ports: Both,
  version: string,
): Promise<Both> {
  const begun = await home.send(channelInit(connections.home, ports, version))
  const channelId = firstEventValue(begun, 'channel_open_init', 'channel_id')
  const theirs = await finishChannel(home, far, { portId: ports.home, channelId, height: begun.height })
  return { home: channelId, far: theirs }
}

/** Takes a channel that `near` has begun through its other three steps, and gives its id at the other end. */
export async function finishChannel(
  near: RelayerEnd,
  other: RelayerEnd,
  { portId, channelId, height }: { portId: string; channelId: string; height: number },
): Promise<string> {
  // Each application may change the version that it is offered, so it is read from the channel at each end.
  const { ordering, version, counterparty, connectionId } = await channelOf(near, portId, channelId)
  const { connection } = await near.ibc.query.ibc.connection.connection(connectionId)
  const theirConnection = connection?.counterparty.connectionId ?? ''
  const out = { from: near, to: other, clientId: await clientOf(other, theirConnection) }
  const back = { from: other, to: near, clientId: await clientOf(near, connectionId) }
  const key = `channelEnds/${channelPath(portId, channelId)}`

  const tried = await sendWithProof(out, { key, height }, ({ proof, proofHeight }) =>
    channelMsg('ChannelOpenTry', {
      portId: counterparty.portId,
      channel: {
        state: State.STATE_TRYOPEN,
        ordering,
        counterparty: { portId, channelId },
        connectionHops: [theirConnection],
      },
      counterpartyVersion: version,
      proofInit: proof,
      proofHeight,
    }),
  )
  const theirId = firstEventValue(tried, 'channel_open_try', 'channel_id')
  const theirs = await channelOf(other, counterparty.portId, theirId)
  const answer = { key: `channelEnds/${channelPath(counterparty.portId, theirId)}`, height: tried.height }
  const agreed = await sendWithProof(back, answer, ({ proof, proofHeight }) =>
    channelMsg('ChannelOpenAck', {
      portId,
      channelId,
      counterpartyChannelId: theirId,
      counterpartyVersion: theirs.version,
      proofTry: proof,
      proofHeight,
    }),
  )
  await sendWithProof(out, { key, height: agreed.height }, ({ proof, proofHeight }) =>
    channelMsg('ChannelOpenConfirm', {
      portId: counterparty.portId,
      channelId: theirId,
      proofAck: proof,
      proofHeight,
    }),
  )
  return theirId
}
