import type { Json } from '../core/cosmos/json'
import { type ContractKind, isKind } from '../core/daos/contractKinds'
import type { Scope } from '../core/read/ActionSpec'

/** A `confirm` for a call whose contract, in the field `name`, must call itself one of these kinds. */
export function contractIs<Name extends string>(name: Name, ...kinds: ContractKind[]) {
  return async (data: Record<Name, string>, scope: Scope) =>
    isKind(await scope.contractName(data[name]), ...kinds)
}

/**
 * Like `contractIs`, for contracts that Docket does not know. `names` are those that they
 * store, without `crates.io:`.
 */
export function contractNamed<Name extends string>(name: Name, ...names: string[]) {
  return async (data: Record<Name, string>, scope: Scope) =>
    names.includes(await scope.contractName(data[name]))
}

/**
 * Like `contractIs`, for contracts that store no name: the answer to `query` must be accepted. Call it once,
 * outside the maker.
 */
export function contractAnswers<Name extends string>(
  name: Name,
  query: Json,
  accepts: (answer: Json) => boolean,
) {
  return async (data: Record<Name, string>, scope: Scope) => {
    const answer = await scope.query(data[name], query)
    return answer !== null && accepts(answer)
  }
}

export const isDao = contractIs('dao', 'core')
export const isVest = contractIs('vest', 'vest')
export const isFactory = contractIs('factory', 'vestFactory')
export const isSwap = contractIs('swap', 'swap')
export const isDistributor = contractIs('distributor', 'distributor')

/** A `confirm` for an action that is recognised by a code id, which means different code on another chain. */
export async function isOnThisChain(_data: unknown, { remote }: Scope): Promise<boolean> {
  return !remote
}
