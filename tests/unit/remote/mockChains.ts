import { fromHex, toBase64, toUtf8 } from '@cosmjs/encoding'
import * as authz from 'cosmjs-types/cosmos/authz/v1beta1/query'
import * as bank from 'cosmjs-types/cosmos/bank/v1beta1/query'
import * as staking from 'cosmjs-types/cosmos/staking/v1beta1/query'
import * as wasm from 'cosmjs-types/cosmwasm/wasm/v1/query'
import * as controller from 'cosmjs-types/ibc/applications/interchain_accounts/controller/v1/query'
import * as channel from 'cosmjs-types/ibc/core/channel/v1/query'
import * as client from 'cosmjs-types/ibc/core/client/v1/query'
import * as connection from 'cosmjs-types/ibc/core/connection/v1/query'
import { ClientState, ConsensusState } from 'cosmjs-types/ibc/lightclients/tendermint/v1/tendermint'
import { createClient } from '../../../src/headless/createClient'
import { startFaultProxy } from '../../support/faultProxy'

const SERVICES = {
  'cosmos.authz.v1beta1': authz,
  'cosmos.bank.v1beta1': bank,
  'cosmos.staking.v1beta1': staking,
  'cosmwasm.wasm.v1': wasm,
  'ibc.applications.interchain_accounts.controller.v1': controller,
  'ibc.core.channel.v1': channel,
  'ibc.core.client.v1': client,
  'ibc.core.connection.v1': connection,
}
const OPEN = 3
export const VALIDATORS = 'AB'.repeat(32)
export const json = (value) => toUtf8(JSON.stringify(value))
export const packed = (codec, value) => ({
  typeUrl: codec.typeUrl,
  value: codec.encode(codec.fromPartial(value)).finish(),
})

/** A node on loopback. `queries` answer by a method's name, where undefined is "not found". Change them at any time. */
async function startNode(chainId, bech32Prefix, queries) {
  const state = { chainId, height: 100, header: { next_validators_hash: VALIDATORS }, queries }
  const time = new Date().toISOString()

  function query({ path, data }) {
    const [, service, name] = /^\/(.+)\.Query\/(\w+)$/.exec(path)
    if (!state.queries[name]) return { code: 6, log: 'unknown query path: unknown request' }
    const [request, response] = ['Request', 'Response'].map((end) => SERVICES[service][`Query${name}${end}`])
    const answer = state.queries[name](request.decode(fromHex(data)))
    if (!answer) return { code: 22, log: 'rpc error: code = NotFound desc = not found: key not found' }
    return { code: 0, value: toBase64(response.encode(response.fromPartial(answer)).finish()) }
  }

  function answer({ method, params }) {
    const height = String(state.height)
    if (method === 'abci_query') return { result: { response: { height, ...query(params) } } }
    if (method === 'header') return { result: { header: state.header && { time, ...state.header } } }
    const sync_info = { latest_block_height: height, latest_block_time: time }
    return { result: { node_info: { network: state.chainId }, sync_info } }
  }

  const proxy = await startFaultProxy('', { serve: async (calls) => calls.map(answer) })
  const assets = [{ denom: `u${bech32Prefix}`, symbol: bech32Prefix.toUpperCase(), decimals: 6 }]
  const config = { chainId, name: chainId, rpc: [proxy.url], bech32Prefix, gasPrice: '0stake', assets }
  return Object.assign(state, { proxy, config })
}

/** One end of a connection with a transfer channel. Its ids all end in `own`, and the other end's in `other`. */
export function ibcEnd(own, other, otherChainId) {
  const end = {
    clientId: `07-tendermint-${own}`,
    state: OPEN,
    counterparty: { clientId: `07-tendermint-${other}`, connectionId: `connection-${other}` },
  }
  const counterparty = { portId: 'transfer', channelId: `channel-${other}` }
  return {
    Connection: ({ connectionId }) => connectionId === `connection-${own}` && { connection: end },
    Connections: () => ({ connections: [{ ...end, id: `connection-${own}` }] }),
    Channel: ({ portId, channelId }) =>
      `${portId}/${channelId}` === `transfer/channel-${own}` && {
        channel: {
          state: OPEN,
          ordering: 1,
          version: 'ics20-1',
          counterparty,
          connectionHops: [`connection-${own}`],
        },
      },
    ClientState: () => ({
      clientState: packed(ClientState, { chainId: otherChainId, latestHeight: { revisionHeight: 90n } }),
    }),
    ConsensusState: () => ({
      consensusState: packed(ConsensusState, { nextValidatorsHash: fromHex(VALIDATORS) }),
    }),
  }
}

/** Two nodes whose answers are encoded with cosmjs-types. `connection-0` at home is `connection-7` at the far end. */
export async function mockChains() {
  const [home, far] = await Promise.all([
    startNode('home-1', 'wasm', ibcEnd(0, 7, 'far-1')),
    startNode('far-1', 'far', ibcEnd(7, 0, 'home-1')),
  ])
  return { home, far, client: createClient(home.config, [far.config]) }
}
