import { createContext, useContext } from 'react'
import type { Coin } from '../core/cosmos/coin'
import type { Holding, Token, TokenRef } from '../core/cosmos/token'
import type { Name, NameEntry } from '../core/names/Name'

/** What inputs and display parts know of the chain. The app fills it in, so that they stay free of state. */
export type Display = {
  /** Empty where the messages are for another chain. */
  bech32Prefix: string
  /** The prefix of the chain whose addresses may also be typed as `0x…`, where it has an EVM. */
  evmPrefix?: string
  /** The address's page in the chain's explorer. */
  explorerUrl?(address: string): string | undefined
  /** The link to a contract's page. Undefined for an account, unless `isContract` says otherwise. */
  contractUrl?(address: string, isContract?: boolean): string | undefined
  /** The name of an address as plain text, such as "This DAO", unless it chose that name itself. */
  nameOf(address: string): string | undefined
  /** The name with its source, also where it has to be asked for. */
  useName?(address: string | undefined): Name | undefined
  /** Every address that has a name, for pickers. */
  named?: NameEntry[]
  /** Asks the reader for their own name for an address. */
  askForName?(address: string): void
  /** Undefined while loading. */
  useToken(token: TokenRef): Token | undefined
  /** For an event that has to wait for `useToken`. */
  findToken?(token: TokenRef): Promise<Token>
  /** What "Use all" leaves for the fee, where the sender pays it. */
  feeReserve?: Coin
  /** What the sender of the messages holds. Undefined while loading, and null where the node cannot say. */
  useHoldings(): Holding[] | null | undefined
}

export const DisplayContext = createContext<Display | undefined>(undefined)

export function useDisplay(): Display {
  const display = useContext(DisplayContext)
  if (!display) throw new Error('This component must be rendered inside a Docket page')
  return display
}

export function useName(address: string | undefined): Name | undefined {
  const { useName: useFound = () => undefined } = useDisplay()
  return useFound(address)
}
