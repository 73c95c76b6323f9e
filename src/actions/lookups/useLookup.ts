import { type RecoilValue, useRecoilValueLoadable } from 'recoil'
import { isAddress } from '../../core/cosmos/address'
import { useOptional } from '../../state/useOptional'
import { useDisplay } from '../../ui/DisplayContext'
import { useActionOptions } from '../../actionBase/useActions'

/** The address if this chain can be asked about it. */
function useLocalAddress(address: string | null | undefined): string | undefined {
  const { bech32Prefix } = useDisplay()
  return address && isAddress(address, bech32Prefix) ? address : undefined
}

/** Optional facts about a contract: undefined while its address is incomplete, or the chain has no answer. */
export function useLookup<T>(
  address: string,
  selectorOf: (address: string) => RecoilValue<T | null>,
): T | undefined {
  const local = useLocalAddress(address)
  return useOptional(local ? selectorOf(local) : undefined) ?? undefined
}

/** Where to look for things to pick: around the sender, and at a contract whose address was typed. */
export type LookupScope = { sender: string; typed: string[] }

/** Undefined while loading. Where the node cannot answer, nothing is found. */
export function useSearch<T>(
  selectorOf: (search: LookupScope) => RecoilValue<T[]>,
  typed?: string | null,
): T[] | undefined {
  const sender = useLocalAddress(useActionOptions().address) ?? ''
  const local = useLocalAddress(typed)
  return useFound(selectorOf({ sender, typed: local ? [local] : [] }))
}

/** Things to pick from. Undefined only while loading, so that a picker never waits for what has failed. */
export function useFound<T>(selector: RecoilValue<T[]>): T[] | undefined {
  const found = useRecoilValueLoadable(selector)
  return found.state === 'hasError' ? [] : found.valueMaybe()
}
