import { isJsonObject, type Json, jsonAt } from '../../cosmos/json'
import { allBalances, balanceOf, supplyOf } from '../bank/bank'
import { normalizeAddress } from '../sdk/address'
import { fromBase64, toBase64, toJsonBytes } from '../sdk/bytes'
import type { Context } from '../sdk/context'
import { ChainError } from '../sdk/errors'
import { anyJson, binary, string, u64 } from '../serde/scalars'
import { type SerdeFields, openStruct, readJson, SerdeError, type Struct } from '../serde/shapes'
import { callContract } from './callContract'
import { getCode } from './codes'
import { contractStorage, getContract } from './contracts'

const MAX_QUERY_DEPTH = 10

export function querySmart(context: Context, address: string, query: Uint8Array): Uint8Array {
  if (context.queryDepth >= MAX_QUERY_DEPTH) throw new ChainError('queryDepth')
  const deeper = { ...context, queryDepth: context.queryDepth + 1 }
  return fromBase64(callContract(deeper, getContract(context, address), 'query', [query], binary))
}

export function queryRaw(context: Context, address: string, key: Uint8Array): Uint8Array {
  return contractStorage(context, address).get(key) ?? new Uint8Array()
}

function handler<F extends SerdeFields>(fields: F, answer: (context: Context, query: Struct<F>) => unknown) {
  return (context: Context, body: Json | undefined) => {
    const result = answer(context, openStruct(fields)(body))
    return result instanceof Uint8Array ? result : toJsonBytes(result)
  }
}

const HANDLERS = new Map(
  Object.entries({
    'bank.balance': handler({ address: string, denom: string }, (context, { address, denom }) => ({
      amount: balanceOf(context, readAddress(context, address), denom),
    })),
    'bank.all_balances': handler({ address: string }, (context, { address }) => ({
      amount: allBalances(context, readAddress(context, address)),
    })),
    'bank.supply': handler({ denom: string }, (context, { denom }) => ({ amount: supplyOf(context, denom) })),
    'wasm.smart': handler({ contract_addr: string, msg: binary }, (context, { contract_addr, msg }) =>
      querySmart(context, readAddress(context, contract_addr), fromBase64(msg)),
    ),
    'wasm.raw': handler({ contract_addr: string, key: binary }, (context, { contract_addr, key }) =>
      queryRaw(context, readAddress(context, contract_addr), fromBase64(key)),
    ),
    'wasm.contract_info': handler({ contract_addr: string }, (context, { contract_addr }) => {
      const { codeId, creator, admin } = getContract(context, readAddress(context, contract_addr))
      return { code_id: codeId, creator, admin: admin || undefined, pinned: false }
    }),
    'wasm.code_info': handler({ code_id: u64 }, (context, { code_id }) => {
      const { creator, checksum } = getCode(context, code_id)
      return { code_id, creator, checksum }
    }),
  }),
)

/** Answers a contract's `QueryRequest`. A failure goes back to the contract, which may carry on. */
export function answerContractQuery(context: Context, requestBytes: Uint8Array): Uint8Array {
  const request = readJson(anyJson, requestBytes)
  const module = firstKey(request)
  const name = firstKey(jsonAt(request, module))
  const body = jsonAt(request, module, name)
  const known = HANDLERS.get(`${module}.${name}`)
  const usual = known && ((inner: Context) => known(inner, body))
  try {
    const answer = context.platform.answerQuery?.(context, request, usual) ?? usual?.(context)
    if (answer) return toJsonBytes({ ok: { ok: toBase64(answer) } })
    const kind = `the devnet does not implement the query ${module}.${name}`
    return toJsonBytes({ error: { unsupported_request: { kind } } })
  } catch (error) {
    if (error instanceof SerdeError) {
      return toJsonBytes({
        error: { invalid_request: { error: error.message, request: toBase64(requestBytes) } },
      })
    }
    if (!(error instanceof ChainError)) throw error
    if (error.kind === 'noSuchContract') {
      return toJsonBytes({ error: { no_such_contract: { addr: jsonAt(body, 'contract_addr') } } })
    }
    if (error.kind === 'noSuchCode') return toJsonBytes({ error: { no_such_code: body } })
    return toJsonBytes({ ok: { error: error.redacted } })
  }
}

function readAddress({ platform }: Context, address: string): string {
  try {
    return normalizeAddress(address, platform.prefix)
  } catch {
    throw new ChainError('invalidAddress', address)
  }
}

function firstKey(value: unknown): string {
  return (isJsonObject(value) && Object.keys(value)[0]) || ''
}
