import { createContext, useContext } from 'react'
import { createNames, type Names } from '../../core/names/createNames'

export type Naming = {
  names: Names
  /** The denoms and cw20s that the DAO or the reader stands behind. */
  vouched: readonly string[]
  /** The link to a contract's page, as seen from this DAO. */
  contractUrl?(address: string): string
  /** Asks the reader for their own name for an address. */
  askForName?(address: string): void
}

/** Absent outside the app's pages, where addresses then stand alone. */
export const NamingContext = createContext<Naming | undefined>(undefined)

const NONE: Naming = { names: createNames({}), vouched: [] }

export function useNaming(): Naming {
  return useContext(NamingContext) ?? NONE
}
