import { createContext, type ReactNode, useCallback, useContext, useMemo, useState } from 'react'
import { useTranslation } from 'react-i18next'
import type { ChainConfig } from '../../core/chain/config'
import { FindChainContext } from '../../state/connection'
import { useStore } from '../../state/useStore'
import { useConfig } from '../useConfig'
import { listChains, type ShippedChain } from './listChains'
import { allowedChains, isNamed, loadChain } from './namedChains'
import { type OwnSettings, readOwnSettings, writeOwnSettings } from './ownSettings'

type Chains = {
  chains: (ChainConfig | ShippedChain)[]
  own: OwnSettings
  /** Throws, with the reason, where the change cannot be stored. */
  changeOwn(change: (own: OwnSettings) => OwnSettings): void
}

const ChainsContext = createContext<Chains | undefined>(undefined)

export function useChains(): Chains {
  const chains = useContext(ChainsContext)
  if (!chains) throw new Error('This component must be rendered inside a ChainsProvider')
  return chains
}

/** False in the frame that shows while the config loads, or fails to. */
export function useHasChains(): boolean {
  return useContext(ChainsContext) !== undefined
}

/** Gathers every chain that the app can open. */
export function ChainsProvider({ shipped, children }: { shipped: ShippedChain[]; children: ReactNode }) {
  const { t } = useTranslation()
  const deployed = useConfig().chains
  const [own, setOwn] = useState(readOwnSettings)

  const value = useMemo(
    (): Chains => ({
      chains: listChains(deployed, own, shipped),
      own,
      changeOwn(change) {
        // Read afresh, so that what another tab has added is kept.
        const changed = change(readOwnSettings())
        const result = writeOwnSettings(changed)
        if (result !== 'saved') throw new Error(t(`chains.${result}`))
        setOwn(changed)
      },
    }),
    [deployed, own, shipped, t],
  )

  const allowed = useStore(allowedChains)
  const findChain = useCallback(
    async (id: string) => {
      const listed = listChains(deployed, own, shipped).find(({ chainId }) => chainId === id)
      return listed && isNamed(listed, own, allowed) ? loadChain(listed, own) : undefined
    },
    [deployed, own, shipped, allowed],
  )

  return (
    <ChainsContext.Provider value={value}>
      <FindChainContext.Provider value={findChain}>{children}</FindChainContext.Provider>
    </ChainsContext.Provider>
  )
}
