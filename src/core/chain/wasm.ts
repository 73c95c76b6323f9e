import { fromUtf8, toHex, toUtf8 } from '@cosmjs/encoding'
import { type Json, jsonAt, JsonError, parseJson, stringifyJson } from '../cosmos/json'
import { isQueryError, nullWhen, QueryError } from './errors'
import { encodeRequest, textAt } from './moduleQuery'
import { bytesField, uint64Field } from './protobuf'
import { abciQuery } from './rpc/abciQuery'
import type { Rpc } from './rpc/createRpc'
import { errorMessage } from '../cosmos/errorMessage'

const SERVICE = '/cosmwasm.wasm.v1.Query'

type ContractVersionInfo = { contract: string; version: string }
export type ContractInfo = { codeId: string; creator: string; admin: string | null; label: string }

/**
 * Asks a contract, with every digit kept in both directions. `T` is the caller's claim and is not checked.
 */
export async function queryContractSmart<T>(
  rpc: Rpc,
  address: string,
  query: Json,
  height?: number,
): Promise<T> {
  const answer = await abciQuery(rpc, {
    path: `${SERVICE}/SmartContractState`,
    request: encodeRequest({ 1: address, 2: toUtf8(stringifyJson(query)) }),
    decode: (bytes) => bytesField(bytes, 1),
    height,
  })
  try {
    return parseJson(fromUtf8(answer)) as T
  } catch (error) {
    // A node passes on whatever bytes the contract gives.
    throw new QueryError(0, `The answer of ${address} is not JSON: ${errorMessage(error)}`, 'badAnswer')
  }
}

/**
 * For a contract that may be anything: null where it is not there, refuses, or gives no usable answer. A
 * node's own failure stays a failure.
 */
export async function askContract<T = Json>(rpc: Rpc, address: string, query: Json): Promise<T | null> {
  try {
    return await queryContractSmart<T>(rpc, address, query)
  } catch (error) {
    if (!(error instanceof QueryError)) throw error
    if (error.kind === 'badAnswer' || error.kind === 'outOfGas') rpc.onDoubt?.(error)
    else if (!isRefusalOfContract(error)) throw error
    return null
  }
}

function isRefusalOfContract({ isContractsOwn, kind }: QueryError): boolean {
  return isContractsOwn || kind === 'noSuchContract' || kind === 'unknownVariant' || kind === 'notFound'
}

/** The value that a contract stores under `key`, or null where there is none. */
export async function queryContractRaw(
  rpc: Rpc,
  address: string,
  key: string | Uint8Array,
): Promise<Uint8Array | null> {
  const data = await abciQuery(rpc, {
    path: `${SERVICE}/RawContractState`,
    request: encodeRequest({ 1: address, 2: key }),
    decode: (bytes) => bytesField(bytes, 1),
  })
  return data.length > 0 ? data : null
}

/**
 * The name and version that a contract gives itself. Null where it gives none, or there is no such contract.
 */
export async function queryContractVersion(rpc: Rpc, address: string): Promise<ContractVersionInfo | null> {
  const stored = await nullWhen(
    ['noSuchContract', 'unsupported'],
    queryContractRaw(rpc, address, 'contract_info'),
  )
  const version = stored && toVersion(parseStored(stored))
  if (version) return version
  const answer = await askContract(rpc, address, { info: {} })
  return toVersion(jsonAt(answer, 'info') ?? answer)
}

/** What the chain records about a contract, or null where there is no such contract. */
export async function queryContractInfo(rpc: Rpc, address: string): Promise<ContractInfo | null> {
  const query = abciQuery(rpc, {
    path: `${SERVICE}/ContractInfo`,
    request: encodeRequest({ 1: address }),
    decode: (bytes) => toContractInfo(bytesField(bytes, 2)),
  })
  return nullWhen(['noSuchContract', 'notFound'], query)
}

function toContractInfo(info: Uint8Array): ContractInfo {
  return {
    codeId: String(uint64Field(info, 1)),
    creator: textAt(info, 2),
    admin: textAt(info, 3) || null,
    label: textAt(info, 4),
  }
}

/** The SHA-256 of stored code in lower-case hex, or null where no code has this id. */
export async function queryCodeChecksum(rpc: Rpc, codeId: string): Promise<string | null> {
  if (!/^\d+$/.test(codeId) || BigInt(codeId) === 0n || BigInt(codeId) >= 2n ** 64n) return null
  const checksum = await nullWhen(['notFound'], queryChecksumBytes(rpc, BigInt(codeId)))
  return checksum?.length ? toHex(checksum) : null
}

async function queryChecksumBytes(rpc: Rpc, codeId: bigint): Promise<Uint8Array> {
  try {
    return await abciQuery(rpc, {
      path: `${SERVICE}/CodeInfo`,
      request: encodeRequest({ 1: codeId }),
      decode: (bytes) => bytesField(bytes, 3),
    })
  } catch (error) {
    if (!isQueryError(error, 'unsupported')) throw error
    // Older chains give the checksum only together with the whole bytecode.
    return abciQuery(rpc, {
      path: `${SERVICE}/Code`,
      request: encodeRequest({ 1: codeId }),
      decode: (bytes) => bytesField(bytesField(bytes, 1), 3),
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
