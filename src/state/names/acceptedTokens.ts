import { useMemo } from 'react'
import * as z from 'zod/mini'
import { storedList } from '../storage'
import { useStore } from '../useStore'

const stored = storedList('acceptedTokens', z.object({ chainId: z.string(), denom: z.string() }))

/** The denoms and cw20s that the reader has checked for themselves. */
export function useAcceptedTokens(chainId: string): string[] {
  const all = useStore(stored)
  return useMemo(() => all.filter((one) => one.chainId === chainId).map(({ denom }) => denom), [all, chainId])
}

export function readAcceptedTokens(chainId: string): string[] {
  return stored.read().flatMap((one) => (one.chainId === chainId ? one.denom : []))
}

/** Accepts a token, or takes that back. False if browser storage is full or blocked. */
export function setTokenAccepted(chainId: string, denom: string, isAccepted: boolean): boolean {
  const others = stored.read().filter((one) => one.chainId !== chainId || one.denom !== denom)
  return stored.write(isAccepted ? [...others, { chainId, denom }] : others)
}
