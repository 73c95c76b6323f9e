import { queryLatestBlock, queryNextValidators } from '../chain/blocks'
import {
  type Channel,
  CHANNEL_ID,
  CONNECTION_ID,
  type ConnectionEnd,
  queryChannel,
  queryConnection,
  queryLightClient,
  queryTrustedValidators,
} from '../chain/ibc'
import type { Rpc } from '../chain/rpc/createRpc'
import { askContract } from '../chain/wasm'
import { isAddress } from '../cosmos/address'

/**
 * A way to another chain. A string is a connection's id, a transfer channel's id, or a
 * Polytone note's address.
 */
export type Route = string | { port: string; channel: string }

/**
 * What the home chain claims of a route. `chainId` is empty where its light client follows no CometBFT chain.
 */
export type FarEnd = ConnectionEnd & { chainId: string; connection: string; channel?: Channel }

/** Asks the home node alone. Null where the route leads nowhere. */
export async function queryFarEnd(rpc: Rpc, route: Route): Promise<FarEnd | null> {
  const isConnection = typeof route === 'string' && CONNECTION_ID.test(route)
  const channel = isConnection ? undefined : await queryChannelOf(rpc, route)
  const connection = isConnection ? route : channel?.connection
  const end = connection && (await queryConnection(rpc, connection))
  if (!end) return null
  const chainId = (await queryLightClient(rpc, end.client))?.chainId ?? ''
  return { ...end, chainId, connection, ...(channel && { channel }) }
}

async function queryChannelOf(rpc: Rpc, route: Route): Promise<Channel | null> {
  if (typeof route !== 'string') return queryChannel(rpc, route.port, route.channel)
  if (CHANNEL_ID.test(route)) return queryChannel(rpc, 'transfer', route)
  // A contract may name any channel, but the chain finds only one on that contract's own port.
  const active = isAddress(route) ? await askContract(rpc, route, 'active_channel') : null
  return typeof active === 'string' ? queryChannel(rpc, `wasm.${route}`, active) : null
}

/**
 * Why the chain of `remote` is not the one at the far end, or undefined where it is. Anyone can open a
 * connection to a chain of their own that bears a known chain's id.
 */
export async function findMismatch(home: Rpc, remote: Rpc, far: FarEnd): Promise<string | undefined> {
  const { channel, remoteConnection, remoteClient } = far
  const [back, followed, backChannel] = await Promise.all([
    queryConnection(remote, remoteConnection),
    queryLightClient(remote, remoteClient),
    channel?.remoteId ? queryChannel(remote, channel.remotePort, channel.remoteId) : undefined,
  ])
  if (
    back?.client !== remoteClient ||
    back.remoteClient !== far.client ||
    back.remoteConnection !== far.connection
  )
    return `Its ${remoteConnection} does not lead back to ${far.connection}`
  if (followed && followed.chainId !== home.chainId)
    return `Its ${remoteConnection} leads to "${followed.chainId}", not to "${home.chainId}"`
  if (channel?.remoteId && !leadsBack(backChannel, channel, remoteConnection))
    return `Its ${channel.remoteId} does not lead back to ${channel.id}`
  return findOtherValidators(home, remote, far.client)
}

function leadsBack(back: Channel | null | undefined, channel: Channel, connection: string): boolean {
  // The end that began a handshake learns the other end's id only in the third step, so an empty id is
  // accepted until then.
  const namesUs = back?.remoteId === channel.id || (back?.remoteId === '' && channel.state === 'opening')
  return namesUs && back.remotePort === channel.port && back.connection === connection
}

/**
 * Compares the validators that the light client trusts with the remote node's. A stranger can make two ends
 * name each other through a fake chain, but cannot sign as the real validators.
 */
async function findOtherValidators(home: Rpc, remote: Rpc, id: string): Promise<string | undefined> {
  const client = await queryLightClient(home, id)
  if (!client) return undefined
  const [trusted, actual] = await Promise.all([
    queryTrustedValidators(home, id, client),
    queryNextValidators(remote, Number(client.height)),
  ])
  if (actual !== null)
    return actual === trusted
      ? undefined
      : `Its block ${client.height} has other validators than ${id} trusts`
  // A node that has pruned the block cannot tell.
  const { height } = await queryLatestBlock(remote)
  return height < client.height
    ? `It is at block ${height}, but ${id} has seen block ${client.height}`
    : undefined
}
