import { moduleList, moduleQuery, textAt } from './moduleQuery'
import { bytesField, uint64Field } from './protobuf'
import type { Rpc } from './rpc/createRpc'

const CHANNELS = '/ibc.core.channel.v1.Query'
const OPEN = 3n

/** The ids of the open channels that carry tokens. */
export async function queryTransferChannels(rpc: Rpc): Promise<string[]> {
  return (await moduleList(rpc, `${CHANNELS}/Channels`, {}, 1))
    .filter((channel) => uint64Field(channel, 1) === OPEN && textAt(channel, 6) === 'transfer')
    .map((channel) => textAt(channel, 7))
}

/** The chain id that a transfer channel's light client claims to follow. Empty for other kinds of client. */
export async function queryChannelChainId(rpc: Rpc, channel: string): Promise<string> {
  const answer = await moduleQuery(rpc, `${CHANNELS}/ChannelClientState`, { 1: 'transfer', 2: channel })
  const client = bytesField(bytesField(answer, 1), 2)
  return textAt(client, 1) === '/ibc.lightclients.tendermint.v1.ClientState' ? textAt(client, 2, 1) : ''
}

/** The ids of the open connections. */
export async function queryConnections(rpc: Rpc): Promise<string[]> {
  return (await moduleList(rpc, '/ibc.core.connection.v1.Query/Connections', {}, 1))
    .filter((connection) => uint64Field(connection, 4) === OPEN)
    .map((connection) => textAt(connection, 1))
}

/** The address of `owner`'s account at the other end of a connection. */
export async function queryInterchainAccount(rpc: Rpc, owner: string, connection: string): Promise<string> {
  const path = '/ibc.applications.interchain_accounts.controller.v1.Query/InterchainAccount'
  return textAt(await moduleQuery(rpc, path, { 1: owner, 2: connection }), 1)
}
