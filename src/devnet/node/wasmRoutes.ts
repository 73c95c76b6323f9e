import * as proto from 'cosmjs-types/cosmwasm/wasm/v1/query'
import {
  ContractCodeHistoryOperationType as Operation,
  ContractInfo,
} from 'cosmjs-types/cosmwasm/wasm/v1/types'
import { normalizeAddress } from '../../core/vm/sdk/address'
import { bigEndian64, concatBytes, fromBase64, toText } from '../../core/vm/sdk/bytes'
import type { Context } from '../../core/vm/sdk/context'
import { notImplemented } from '../../core/vm/sdk/errors'
import { counters } from '../../core/vm/store/table'
import { NEXT_INSTANCE_KEY } from '../../core/vm/wasm/contractAddress'
import { GasMeter } from '../../core/vm/sdk/gas'
import { allCodes, bytecodeOf, type CodeInfo, getCode, NEXT_CODE_KEY } from '../../core/vm/wasm/codes'
import { allContracts, codeHistory, contractStorage, getContract } from '../../core/vm/wasm/contracts'
import { queryRaw, querySmart } from '../../core/vm/wasm/querier'
import { isJson } from '../../core/vm/wasm/validation'
import { DEVNET } from '../platform'
import { paginate, route, StatusError } from './queryRoute'

const SMART_QUERY_GAS = 3_000_000

const MAX_STATE_PAGE = 100

const positionAt = (height: number) => ({ blockHeight: BigInt(height), txIndex: 0n })

const describeCode = ({ id, creator, checksum, instantiatePermission }: CodeInfo) => ({
  codeId: BigInt(id),
  creator,
  dataHash: Buffer.from(checksum, 'hex'),
  instantiatePermission,
})

export const wasmRoutes = {
  '/cosmwasm.wasm.v1.Query/SmartContractState': route(
    proto.QuerySmartContractStateRequest,
    proto.QuerySmartContractStateResponse,
    (context, { address, queryData }) => {
      if (!isJson(queryData)) throw new StatusError('InvalidArgument', 'invalid query data')
      const limited = { ...context, gas: new GasMeter(SMART_QUERY_GAS) }
      return { data: querySmart(limited, normalizeAddress(address, DEVNET.prefix), queryData) }
    },
  ),

  '/cosmwasm.wasm.v1.Query/RawContractState': route(
    proto.QueryRawContractStateRequest,
    proto.QueryRawContractStateResponse,
    (context, { address, queryData }) => ({
      data: queryRaw(
        context,
        getContract(context, normalizeAddress(address, DEVNET.prefix)).address,
        queryData,
      ),
    }),
  ),

  '/cosmwasm.wasm.v1.Query/AllContractState': route(
    proto.QueryAllContractStateRequest,
    proto.QueryAllContractStateResponse,
    (context, { address, pagination }) => {
      const storage = contractStorage(
        context,
        getContract(context, normalizeAddress(address, DEVNET.prefix)).address,
      )
      const from = pagination?.key.length ? pagination.key : undefined
      const limit = Math.min(Number(pagination?.limit) || MAX_STATE_PAGE, MAX_STATE_PAGE)
      // Backwards too, wasmd starts at the first key at or after the one that it is given.
      const [first] = from ? storage.scan(from, undefined, 'ascending') : []
      const entries = pagination?.reverse
        ? storage.scan(undefined, first && concatBytes(first[0], Uint8Array.of(0)), 'descending')
        : storage.scan(from, undefined, 'ascending')
      const models: { key: Uint8Array; value: Uint8Array }[] = []
      for (const [key, value] of entries) {
        if (models.length === limit) return { models, pagination: { nextKey: key, total: 0n } }
        models.push({ key, value })
      }
      return { models, pagination: { nextKey: new Uint8Array(), total: 0n } }
    },
  ),

  '/store/wasm/key': (context: Context, key: Uint8Array) => {
    const counter = toText(key) === NEXT_INSTANCE_KEY ? 'instance' : toText(key) === NEXT_CODE_KEY && 'code'
    if (!counter) throw notImplemented('this key of the wasm store')
    return bigEndian64((counters.get(context, counter) ?? 0) + 1)
  },

  '/cosmwasm.wasm.v1.Query/ContractInfo': route(
    proto.QueryContractInfoRequest,
    proto.QueryContractInfoResponse,
    (context, request) => {
      const contract = getContract(context, normalizeAddress(request.address, DEVNET.prefix))
      const { address, codeId, creator, admin, label, createdHeight } = contract
      const created = positionAt(createdHeight)
      return {
        address,
        contractInfo: ContractInfo.fromPartial({ codeId: BigInt(codeId), creator, admin, label, created }),
      }
    },
  ),

  '/cosmwasm.wasm.v1.Query/ContractHistory': route(
    proto.QueryContractHistoryRequest,
    proto.QueryContractHistoryResponse,
    (context, request) => {
      const changes = codeHistory(context, normalizeAddress(request.address, DEVNET.prefix))
      const [page, pagination] = paginate(
        changes,
        (change) => String(changes.indexOf(change)),
        request.pagination,
      )
      const entries = page.map((change) => ({
        operation:
          change === changes[0]
            ? Operation.CONTRACT_CODE_HISTORY_OPERATION_TYPE_INIT
            : Operation.CONTRACT_CODE_HISTORY_OPERATION_TYPE_MIGRATE,
        codeId: BigInt(change.codeId),
        updated: positionAt(change.height),
        msg: fromBase64(change.msg),
      }))
      return { entries, pagination }
    },
  ),

  '/cosmwasm.wasm.v1.Query/ContractsByCode': route(
    proto.QueryContractsByCodeRequest,
    proto.QueryContractsByCodeResponse,
    (context, request) => {
      const matching = allContracts(context).filter(({ codeId }) => BigInt(codeId) === request.codeId)
      const addresses = matching.map(({ address }) => address)
      const [contracts, pagination] = paginate(addresses, String, request.pagination)
      return { contracts, pagination }
    },
  ),

  '/cosmwasm.wasm.v1.Query/ContractsByCreator': route(
    proto.QueryContractsByCreatorRequest,
    proto.QueryContractsByCreatorResponse,
    (context, request) => {
      const wanted = normalizeAddress(request.creatorAddress, DEVNET.prefix)
      const matching = allContracts(context).filter(({ creator }) => creator === wanted)
      const addresses = matching.map(({ address }) => address)
      const [contractAddresses, pagination] = paginate(addresses, String, request.pagination)
      return { contractAddresses, pagination }
    },
  ),

  '/cosmwasm.wasm.v1.Query/Code': route(
    proto.QueryCodeRequest,
    proto.QueryCodeResponse,
    (context, { codeId }) => {
      const code = getCode(context, codeId)
      return { codeInfo: describeCode(code), data: bytecodeOf(context, code) }
    },
  ),

  // cosmjs-types lacks this request and response, but these two messages are the same on the wire.
  '/cosmwasm.wasm.v1.Query/CodeInfo': route(
    proto.QueryCodeRequest,
    proto.CodeInfoResponse,
    (context, { codeId }) => describeCode(getCode(context, codeId)),
  ),

  '/cosmwasm.wasm.v1.Query/Codes': route(
    proto.QueryCodesRequest,
    proto.QueryCodesResponse,
    (context, request) => {
      const [page, pagination] = paginate(allCodes(context), ({ id }) => String(id), request.pagination)
      return { codeInfos: page.map(describeCode), pagination }
    },
  ),
}
