import { type ContractKind, isKind } from '../core/daos/contractKinds'
import type { Scope } from '../core/read/ActionSpec'

/** A `confirm` for a call whose contract, in the field `name`, must call itself one of these kinds. */
export function contractIs<Name extends string>(name: Name, ...kinds: ContractKind[]) {
  return async (data: Record<Name, string>, scope: Scope) =>
    isKind(await scope.contractName(data[name]), ...kinds)
}

export const isDao = contractIs('dao', 'core')
export const isVest = contractIs('vest', 'vest')
export const isFactory = contractIs('factory', 'vestFactory')
export const isSwap = contractIs('swap', 'swap')
export const isDistributor = contractIs('distributor', 'distributor')

/** For an action that goes by a code id: on another chain, the same id is other code. */
export async function isOnThisChain(_data: unknown, { remote }: Scope): Promise<boolean> {
  return !remote
}
