import { fromHex, fromUtf8, toBase64, toUtf8 } from '@cosmjs/encoding'
import {
  QueryRawContractStateRequest,
  QuerySmartContractStateRequest,
  QuerySmartContractStateResponse,
} from 'cosmjs-types/cosmwasm/wasm/v1/query'
import { EXAMPLE_CONTRACTS, exampleContract } from '../actions/examples'
import type { ConnectionState, Rpc } from '../core/chain/rpc/createRpc'
import { addressPrefix } from '../core/cosmos/address'
import { type Json, jsonAt, type JsonObject, parseJson, stringifyJson } from '../core/cosmos/json'
import { EXAMPLE_ANSWERS, EXAMPLE_CHAIN, type ExampleSender } from './scopes'

const CONNECTED: ConnectionState = { status: 'connected', endpoint: 'offline' }

/**
 * Stands in for a node that gives the scope's answers, names the example contracts, and knows nothing else.
 */
export function offlineRpc({ answers }: ExampleSender): Rpc {
  function respond(params: unknown): Json | undefined {
    const path = jsonAt(params, 'path')
    const bytes = () => fromHex(String(jsonAt(params, 'data')))
    if (path === '/cosmwasm.wasm.v1.Query/RawContractState')
      return storedAt(QueryRawContractStateRequest.decode(bytes()))
    if (path !== '/cosmwasm.wasm.v1.Query/SmartContractState') return undefined
    const request = QuerySmartContractStateRequest.decode(bytes())
    const [name = ''] = Object.keys(parseJson(fromUtf8(request.queryData)) as JsonObject)
    return jsonAt({ ...EXAMPLE_ANSWERS, ...answers }, name)
  }

  return {
    chainId: EXAMPLE_CHAIN.chainId,
    connection: () => CONNECTED,
    subscribe: () => () => undefined,
    async call(_method, params) {
      const value = respond(params)
      if (value === undefined) return { response: { code: 6, log: 'not found', value: '', height: '1' } }
      // Raw and smart answers have the same encoding.
      const bytes = QuerySmartContractStateResponse.encode({ data: toUtf8(stringifyJson(value)) }).finish()
      return { response: { code: 0, log: '', value: toBase64(bytes), height: '1' } }
    },
  }
}

function storedAt({ address, queryData }: QueryRawContractStateRequest): Json | undefined {
  const bech32Prefix = addressPrefix(address)
  const contract = EXAMPLE_CONTRACTS.find((name) => exampleContract({ bech32Prefix }, name) === address)
  return contract && fromUtf8(queryData) === 'contract_info' ? { contract, version: '2.6.0' } : undefined
}
