import type { Coin } from '../../../core/cosmos/coin'
import { fromBase64, toBase64, toJsonBytes } from '../../../core/vm/sdk/bytes'
import { messageOf } from '../../../core/vm/sdk/errors'
import { anyJson, binary, string } from '../../../core/vm/serde/scalars'
import { oneOf, readJson, type SerdeShape, SerdeError } from '../../../core/vm/serde/shapes'
import type { Host } from '../../../core/vm/bytecode/ContractCode'
import { validateAddress } from '../../../core/vm/bytecode/hostImports'
import { STAND_IN_PREFIX } from '../standInCode'

export interface Block {
  height: bigint
  /** Nanoseconds since the Unix epoch. */
  time: bigint
}

/** What a stand-in knows while it runs. */
export interface Call extends Host {
  block: Block
  /** The contract's own address. */
  self: string
  /** Empty in a query, reply or migration. */
  sender: string
  funds: Coin[]
}

/** The `Err` that a contract returns. */
export class ContractError extends Error {}

export function fail(reason: string): never {
  throw new ContractError(reason)
}

/** Reads JSON as the Rust type `typeName`, which a refusal names. */
export function parseAs<T>(typeName: string, shape: SerdeShape<T>, bytes: Uint8Array): T {
  try {
    return readJson(shape, bytes)
  } catch (error) {
    if (!(error instanceof SerdeError)) throw error
    return fail(`Error parsing into type ${typeName}: ${error.message}`)
  }
}

/** Like Rust's `unwrap_or`. */
export function orElse<T>(step: () => T, fallback: T): T {
  try {
    return step()
  } catch (error) {
    if (error instanceof ContractError) return fallback
    throw error
  }
}

export function validAddress(address: string): string {
  try {
    validateAddress(address, STAND_IN_PREFIX)
    return address
  } catch (error) {
    return fail(`Generic error: addr_validate errored: ${messageOf(error)}`)
  }
}

const systemResult = oneOf({
  ok: oneOf({ ok: binary, error: string }),
  error: oneOf({ no_such_contract: anyJson }),
})

export function queryContract<T>(
  call: Call,
  address: string,
  query: unknown,
  typeName: string,
  shape: SerdeShape<T>,
): T {
  const request = { wasm: { smart: { contract_addr: address, msg: toBase64(toJsonBytes(query)) } } }
  const result = readJson(systemResult, call.query(toJsonBytes(request)))
  if ('error' in result) return fail(`Generic error: Querier system error: No such contract: ${address}`)
  if ('error' in result.ok) return fail(`Generic error: Querier contract error: ${result.ok.error}`)
  return parseAs(typeName, shape, fromBase64(result.ok.ok))
}
