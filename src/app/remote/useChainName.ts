import { useCallback } from 'react'
import { useChains } from '../chains/ChainsProvider'

/** Gives a function that names a chain by its id, or gives the id where the app does not know that chain. */
export function useChainName(): (chainId: string) => string {
  const { chains } = useChains()
  return useCallback((id) => chains.find(({ chainId }) => chainId === id)?.name ?? id, [chains])
}
