import { fromUtf8, toHex, toUtf8 } from '@cosmjs/encoding'
import {
  QueryCodeInfoRequest,
  QueryCodeInfoResponse,
  QueryCodeRequest,
  QueryCodeResponse,
  QueryContractInfoRequest,
  QueryContractInfoResponse,
  QueryRawContractStateRequest,
  QueryRawContractStateResponse,
  QuerySmartContractStateRequest,
  QuerySmartContractStateResponse,
} from 'cosmjs-types/cosmwasm/wasm/v1/query'
import { type Json, jsonAt, JsonError, parseJson, stringifyJson } from '../cosmos/json'
import { isQueryError, nullWhen } from './errors'
import { abciQuery } from './rpc/abciQuery'
import type { Rpc } from './rpc/createRpc'

const SERVICE = '/cosmwasm.wasm.v1.Query'

export type ContractVersionInfo = { contract: string; version: string }
export type ContractInfo = { codeId: string; creator: string; admin: string | null; label: string }

/** Asks a contract, with every digit kept in both directions. `T` is the caller's claim and is not checked. */
export function queryContractSmart<T>(rpc: Rpc, address: string, query: Json, height?: number): Promise<T> {
  return abciQuery(rpc, {
    path: `${SERVICE}/SmartContractState`,
    request: QuerySmartContractStateRequest.encode({ address, queryData: toUtf8(stringifyJson(query)) }),
    decode: (bytes) => parseJson(fromUtf8(QuerySmartContractStateResponse.decode(bytes).data)) as T,
    height,
  })
}

/** The value that a contract stores under `key`, or null where there is none. */
export async function queryContractRaw(rpc: Rpc, address: string, key: string): Promise<Uint8Array | null> {
  const { data } = await abciQuery(rpc, {
    path: `${SERVICE}/RawContractState`,
    request: QueryRawContractStateRequest.encode({ address, queryData: toUtf8(key) }),
    decode: (bytes) => QueryRawContractStateResponse.decode(bytes),
  })
  return data.length > 0 ? data : null
}

/** The name and version that a contract gives itself. Null where it gives none, or there is no such contract. */
export async function queryContractVersion(rpc: Rpc, address: string): Promise<ContractVersionInfo | null> {
  const stored = await nullWhen(
    ['noSuchContract', 'unsupported'],
    queryContractRaw(rpc, address, 'contract_info'),
  )
  const version = stored && toVersion(parseStored(stored))
  if (version) return version
  const answer = await nullWhen(
    ['noSuchContract', 'unknownVariant', 'notFound', 'other'],
    queryContractSmart<Json>(rpc, address, { info: {} }),
  )
  return toVersion(jsonAt(answer, 'info') ?? answer)
}

/** What the chain records about a contract, or null where there is no such contract. */
export async function queryContractInfo(rpc: Rpc, address: string): Promise<ContractInfo | null> {
  const query = abciQuery(rpc, {
    path: `${SERVICE}/ContractInfo`,
    request: QueryContractInfoRequest.encode({ address }),
    decode: (bytes) => QueryContractInfoResponse.decode(bytes).contractInfo,
  })
  const info = await nullWhen(['noSuchContract', 'notFound'], query)
  if (!info) return null
  return { codeId: String(info.codeId), creator: info.creator, admin: info.admin || null, label: info.label }
}

/** The SHA-256 of stored code in lower-case hex, or null where no code has this id. */
export async function queryCodeChecksum(rpc: Rpc, codeId: string): Promise<string | null> {
  if (!/^\d+$/.test(codeId) || BigInt(codeId) === 0n || BigInt(codeId) >= 2n ** 64n) return null
  const checksum = await nullWhen(['notFound'], queryChecksumBytes(rpc, BigInt(codeId)))
  return checksum?.length ? toHex(checksum) : null
}

async function queryChecksumBytes(rpc: Rpc, codeId: bigint): Promise<Uint8Array | undefined> {
  try {
    return await abciQuery(rpc, {
      path: `${SERVICE}/CodeInfo`,
      request: QueryCodeInfoRequest.encode({ codeId }),
      decode: (bytes) => QueryCodeInfoResponse.decode(bytes).checksum,
    })
  } catch (error) {
    if (!isQueryError(error, 'unsupported')) throw error
    // Older chains give the checksum only together with the whole bytecode.
    return abciQuery(rpc, {
      path: `${SERVICE}/Code`,
      request: QueryCodeRequest.encode({ codeId }),
      decode: (bytes) => QueryCodeResponse.decode(bytes).codeInfo?.dataHash,
    })
  }
}

/** A contract may keep anything under the usual key. */
function parseStored(bytes: Uint8Array): Json {
  try {
    return parseJson(fromUtf8(bytes, true))
  } catch (error) {
    if (error instanceof JsonError) return null
    throw error
  }
}

function toVersion(value: Json): ContractVersionInfo | null {
  const contract = jsonAt(value, 'contract')
  const version = jsonAt(value, 'version')
  if (typeof contract !== 'string' || typeof version !== 'string') return null
  return { contract: contract.replace(/^crates\.io:/, ''), version }
}
