import { type Json, jsonAt } from '../../cosmos/json'
import { DENOM } from '../../cosmos/token'
import { normalizeAddress } from '../../vm/sdk/address'
import { fromBase64, toBase64, toJsonBytes } from '../../vm/sdk/bytes'
import type { Context } from '../../vm/sdk/context'
import { ChainError } from '../../vm/sdk/errors'
import { binary, string, u32 } from '../../vm/serde/scalars'
import { openStruct, option, word } from '../../vm/serde/shapes'
import { contractStorage } from '../../vm/wasm/contracts'
import { KNOWS_RANGES, moduleQueryKey } from '../store/moduleQueries'
import { denomMetadata, isInjective } from './tokenFactory'

/**
 * Answers a contract's query that the keeper does not know. Undefined where the chain's
 * answer cannot be told.
 */
export function answerOnFork(context: Context, request: Json): Uint8Array | undefined {
  const metadata = jsonAt(request, 'bank', 'denom_metadata')
  if (metadata) return answerMetadata(context, metadata)
  const range = jsonAt(request, 'wasm', 'raw_range')
  if (range) return context.store.get(KNOWS_RANGES) ? answerRange(context, range) : undefined
  return jsonAt(request, 'staking') ? context.store.get(moduleQueryKey(request)) : undefined
}

function answerMetadata(context: Context, body: Json): Uint8Array {
  const { denom } = openStruct({ denom: string })(body)
  const metadata = DENOM.test(denom) && denomMetadata.get(context, denom)
  if (!metadata) throw new ChainError('notFound', denom)
  // Injective's wasmd writes an empty list of aliases as null, which a contract may fail to read.
  const units = metadata.denom_units.map((unit) =>
    isInjective(context) && unit.aliases.length === 0 ? { ...unit, aliases: null } : unit,
  )
  return toJsonBytes({ metadata: { ...metadata, denom_units: units } })
}

const rangeQuery = openStruct({
  contract_addr: string,
  start: option(binary),
  end: option(binary),
  limit: u32,
  order: word('ascending', 'descending'),
})

function answerRange(context: Context, body: Json): Uint8Array {
  const { contract_addr, start, end, limit, order } = rangeQuery(body)
  const storage = contractStorage(context, normalizeAddress(contract_addr, context.platform.prefix))
  const bound = (key: string | null) => (key === null ? undefined : fromBase64(key))
  const data: string[][] = []
  for (const [key, value] of storage.scan(bound(start), bound(end), order)) {
    if (data.length === Number(limit)) return toJsonBytes({ data, next_key: toBase64(key) })
    data.push([toBase64(key), toBase64(value)])
  }
  return toJsonBytes({ data, next_key: null })
}
