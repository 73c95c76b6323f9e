import { useMemo } from 'react'
import * as z from 'zod/mini'
import { useStore } from '../useStore'
import { storedList } from '../storage'

type Home = { chainId: string; dao: string }

const stored = storedList(
  'addedContracts',
  z.object({ chainId: z.string(), dao: z.string(), address: z.string() }),
)

/** The contracts that the reader says a DAO controls, which the search would not find by itself. */
export function useAddedContracts({ chainId, dao }: Home): string[] {
  const all = useStore(stored)
  return useMemo(
    () => all.flatMap((one) => (one.chainId === chainId && one.dao === dao ? one.address : [])),
    [all, chainId, dao],
  )
}

/** The added contracts of every DAO of a chain. */
export function useAddedOn(chainId: string): { dao: string; address: string }[] {
  return useStore(stored).filter((one) => one.chainId === chainId)
}

/** Adds or removes a contract. False if browser storage is full or blocked. */
export function setContractAdded({ chainId, dao }: Home, address: string, isAdded: boolean): boolean {
  const others = stored
    .read()
    .filter((one) => one.chainId !== chainId || one.dao !== dao || one.address !== address)
  return stored.write(isAdded ? [...others, { chainId, dao, address }] : others)
}
