import type { Coin } from '../cosmos/coin'
import { moduleList, modulePages, moduleQuery, textAt } from './moduleQuery'
import { bytesField, bytesFields, uint64Field } from './protobuf'
import type { Rpc } from './rpc/createRpc'

const CHANNELS = '/ibc.core.channel.v1.Query'
const OPEN = 3n

/** A hub has a hundred thousand channels, most of them interchain accounts'. */
const CHANNEL_PAGES = 2

/** The ids of the open channels that carry tokens, among the first that the node lists. */
export async function queryTransferChannels(rpc: Rpc): Promise<{ ids: string[]; isComplete: boolean }> {
  const { items, isComplete } = await modulePages(rpc, `${CHANNELS}/Channels`, {}, 1, CHANNEL_PAGES)
  const open = items.filter(
    (channel) => uint64Field(channel, 1) === OPEN && textAt(channel, 6) === 'transfer',
  )
  return { ids: open.map((channel) => textAt(channel, 7)), isComplete }
}

/** What Neutron makes a contract put up for a relayer. Where it takes any of several tokens, this is the first. */
export async function queryRelayerFees(
  rpc: Rpc,
): Promise<Record<'recvFee' | 'ackFee' | 'timeoutFee', Coin[]>> {
  const least = bytesField(bytesField(await moduleQuery(rpc, '/neutron.feerefunder.Query/Params'), 1), 1)
  const coins = (field: number) =>
    bytesFields(least, field)
      .slice(0, 1)
      .map((coin) => ({ denom: textAt(coin, 1), amount: textAt(coin, 2) }))
  return { recvFee: coins(1), ackFee: coins(2), timeoutFee: coins(3) }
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
