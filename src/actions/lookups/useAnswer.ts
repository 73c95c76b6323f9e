import type { Json } from '../../core/cosmos/json'
import { smartQuerySelector } from '../../state/contracts'
import { useLookup } from './useLookup'

/**
 * A contract's answer, kept fresh. Undefined while the address is being typed, while loading, on a refusal,
 * and in messages that run on another chain.
 */
export function useAnswer(contract: string, query: Json): Json | undefined {
  return useLookup(contract, (contractAddress) => smartQuerySelector({ contractAddress, query }))
}
