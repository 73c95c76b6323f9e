import { toBase64 } from '@cosmjs/encoding'
import {
  QueryChannelClientStateResponse,
  QueryChannelsRequest,
  QueryChannelsResponse,
} from 'cosmjs-types/ibc/core/channel/v1/query'
import { ClientState } from 'cosmjs-types/ibc/lightclients/tendermint/v1/tendermint'
import { expect, test } from 'vitest'
import { queryChannelChainId, queryTransferChannels } from './ibc'

const nodeAnswering = (codec, answer) => ({
  call: async (_, { data }) => {
    const value = toBase64(codec.encode(codec.fromPartial(answer(Buffer.from(data, 'hex')))).finish())
    return { response: { code: 0, log: '', height: '1', value } }
  },
})

test('a channel leads to the chain that its light client follows', async () => {
  const value = ClientState.encode(ClientState.fromPartial({ chainId: 'osmosis-1' })).finish()
  const withClient = (typeUrl) =>
    nodeAnswering(QueryChannelClientStateResponse, () => ({
      identifiedClientState: { clientState: { typeUrl, value } },
    }))
  expect(await queryChannelChainId(withClient(ClientState.typeUrl), 'channel-0')).toBe('osmosis-1')
  expect(await queryChannelChainId(withClient('/ibc.lightclients.wasm.v1.ClientState'), 'channel-0')).toBe('')
})

test('open transfer channels are gathered from every page', async () => {
  const channel = (channelId, state, portId = 'transfer') => ({ channelId, state, portId })
  const node = nodeAnswering(QueryChannelsResponse, (request) =>
    QueryChannelsRequest.decode(request).pagination.key.length === 0
      ? {
          channels: [channel('channel-0', 3, 'icahost'), channel('channel-1', 3)],
          pagination: { nextKey: new Uint8Array([1]) },
        }
      : { channels: [channel('channel-2', 4), channel('channel-3', 3)] },
  )
  expect(await queryTransferChannels(node)).toEqual({ ids: ['channel-1', 'channel-3'], isComplete: true })
})

test('a list of channels that is cut short says so', async () => {
  const endless = nodeAnswering(QueryChannelsResponse, () => ({
    pagination: { nextKey: new Uint8Array([1]) },
  }))
  expect(await queryTransferChannels(endless)).toEqual({ ids: [], isComplete: false })
})
