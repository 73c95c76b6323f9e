import { createContext, type ReactNode, useContext, useMemo, useState } from 'react'
import { useTranslation } from 'react-i18next'
import type { ChainConfig, ChainSummary } from '../../chain/config'
import { useConfig } from '../ConfigProvider'
import { type OwnSettings, readOwnSettings, writeOwnSettings } from './ownSettings'

export type ShippedChain = ChainSummary & { load(): Promise<ChainConfig> }

type Chains = {
  /** The deployment's, then the user's, then the shipped ones. Of two with one id, only the earlier is here. */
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

/** Gathers every chain that the app can open. */
export function ChainsProvider({ shipped, children }: { shipped: ShippedChain[]; children: ReactNode }) {
  const { t } = useTranslation()
  const deployed = useConfig().chains
  const [own, setOwn] = useState(readOwnSettings)

  const value = useMemo((): Chains => {
    const all = [...deployed, ...own.chains, ...shipped]
    return {
      chains: all.filter((chain) => chain === all.find(({ chainId }) => chainId === chain.chainId)),
      own,
      changeOwn(change) {
        // Read afresh, so that what another tab has added is kept.
        const changed = change(readOwnSettings())
        const result = writeOwnSettings(changed)
        if (result !== 'saved') throw new Error(t(`chains.${result}`))
        setOwn(changed)
      },
    }
  }, [deployed, own, shipped, t])

  return <ChainsContext.Provider value={value}>{children}</ChainsContext.Provider>
}
