import { fromUtf8, toHex } from '@cosmjs/encoding'
import type { Coin } from '../cosmos/coin'
import { nullIfAbsent, nullWhen } from './errors'
import { moduleList, modulePages, moduleQuery, textAt } from './moduleQuery'
import { bytesField, bytesFields, uint64Field } from './protobuf'
import type { Rpc } from './rpc/createRpc'

const CHANNELS = '/ibc.core.channel.v1.Query'
const CLIENTS = '/ibc.core.client.v1.Query'
const CONNECTIONS = '/ibc.core.connection.v1.Query'
const TENDERMINT = '/ibc.lightclients.tendermint.v1'
const OPEN = 3n
const ORDERED = 2n

export const CHANNEL_ID = /^channel-\d+$/
export const CONNECTION_ID = /^connection-(\d+|localhost)$/

/** Indexed by the state's number in protobuf. Higher numbers mean an open channel that is being upgraded. */
const CHANNEL_STATES = ['opening', 'opening', 'opening', 'open', 'closed'] as const

export type Channel = {
  port: string
  id: string
  state: (typeof CHANNEL_STATES)[number]
  isOrdered: boolean
  version: string
  connection: string
  remotePort: string
  /** The channel's id on the other chain. Empty until that chain has answered the handshake. */
  remoteId: string
}

export type ConnectionEnd = { client: string; remoteClient: string; remoteConnection: string }

/** What a light client claims to follow, and the last block of that chain that it was shown. */
export type LightClient = { chainId: string; revision: bigint; height: bigint }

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

/**
 * What Neutron makes a contract put up for a relayer. Where it takes any of several tokens,
 * this is the first.
 */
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
  return toLightClient(client)?.chainId ?? ''
}

/** The ids of the open connections. */
export async function queryConnections(rpc: Rpc): Promise<string[]> {
  return (await moduleList(rpc, `${CONNECTIONS}/Connections`, {}, 1))
    .filter((connection) => uint64Field(connection, 4) === OPEN)
    .map((connection) => textAt(connection, 1))
}

/** The address of `owner`'s account at the other end of a connection. */
export async function queryInterchainAccount(rpc: Rpc, owner: string, connection: string): Promise<string> {
  const path = '/ibc.applications.interchain_accounts.controller.v1.Query/InterchainAccount'
  return textAt(await moduleQuery(rpc, path, { 1: owner, 2: connection }), 1)
}

/** Null where the chain has no such channel. */
export async function queryChannel(rpc: Rpc, port: string, id: string): Promise<Channel | null> {
  if (!CHANNEL_ID.test(id)) return null
  const answer = await nullIfAbsent(moduleQuery(rpc, `${CHANNELS}/Channel`, { 1: port, 2: id }))
  if (!answer) return null
  const channel = bytesField(answer, 1)
  return {
    port,
    id,
    state: CHANNEL_STATES[Number(uint64Field(channel, 1))] ?? 'open',
    isOrdered: uint64Field(channel, 2) === ORDERED,
    version: textAt(channel, 5),
    connection: textAt(channel, 4),
    remotePort: textAt(channel, 3, 1),
    remoteId: textAt(channel, 3, 2),
  }
}

/** Null where the chain has no such connection. */
export async function queryConnection(rpc: Rpc, id: string): Promise<ConnectionEnd | null> {
  if (!CONNECTION_ID.test(id)) return null
  const answer = await nullIfAbsent(moduleQuery(rpc, `${CONNECTIONS}/Connection`, { 1: id }))
  return (
    answer && {
      client: textAt(answer, 1, 1),
      remoteClient: textAt(answer, 1, 4, 1),
      remoteConnection: textAt(answer, 1, 4, 2),
    }
  )
}

/** Null where there is no such client, or it follows something other than a CometBFT chain. */
export async function queryLightClient(rpc: Rpc, id: string): Promise<LightClient | null> {
  const answer = await nullIfAbsent(moduleQuery(rpc, `${CLIENTS}/ClientState`, { 1: id }))
  return answer && toLightClient(bytesField(answer, 1))
}

function toLightClient(any: Uint8Array): LightClient | null {
  if (textAt(any, 1) !== `${TENDERMINT}.ClientState`) return null
  const latest = bytesField(bytesField(any, 2), 7)
  return { chainId: textAt(any, 2, 1), revision: uint64Field(latest, 1), height: uint64Field(latest, 2) }
}

/** The hash of the validators whom a light client will believe next, in lower-case hex. */
export async function queryTrustedValidators(rpc: Rpc, id: string, { revision, height }: LightClient) {
  const answer = await moduleQuery(rpc, `${CLIENTS}/ConsensusState`, { 1: id, 2: revision, 3: height })
  return toHex(bytesField(bytesField(bytesField(answer, 1), 2), 3))
}

/** `Active`, `Expired`, `Frozen`, `Unknown` or `Unauthorized`. Only an active client lets packets through. */
export async function queryClientStatus(rpc: Rpc, id: string): Promise<string> {
  return textAt(await moduleQuery(rpc, `${CLIENTS}/ClientStatus`, { 1: id }), 1)
}

/**
 * The types of message that a chain runs for interchain accounts, where `*` is any. Null where it hosts none.
 */
export async function queryHostAllowedMessages(rpc: Rpc): Promise<string[] | null> {
  const path = '/ibc.applications.interchain_accounts.host.v1.Query/Params'
  const answer = await nullWhen(['unsupported'], moduleQuery(rpc, path))
  const params = answer && bytesField(answer, 1)
  if (!params || uint64Field(params, 1) === 0n) return null
  return bytesFields(params, 2).map((type) => fromUtf8(type, true))
}
