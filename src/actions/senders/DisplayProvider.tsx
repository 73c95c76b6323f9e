import { type ReactNode, useMemo } from 'react'
import type { RecoilValue } from 'recoil'
import { explorerAddressUrl } from '../../core/chain/explorer'
import { configuredToken } from '../../core/chain/tokens'
import { type Holding, undescribedToken } from '../../core/cosmos/token'
import { useChain } from '../../state/connection'
import { tokenSelector } from '../../state/tokens'
import { useOptional } from '../../state/useOptional'
import { type Display, DisplayContext } from '../../ui/DisplayContext'

type Props = {
  /** What the sender of the messages holds. */
  holdings?: RecoilValue<Holding[]>
  /** Names by address. Keep the map's identity stable. */
  names?: ReadonlyMap<string, string>
  children: ReactNode
}

const NO_HOLDINGS: Holding[] = []

/** Connects the stateless inputs and display parts to the chain. */
export function DisplayProvider({ holdings, names, children }: Props) {
  const chain = useChain()
  const display = useMemo(
    (): Display => ({
      bech32Prefix: chain.bech32Prefix,
      evmPrefix: chain.evm ? chain.bech32Prefix : undefined,
      explorerUrl: (address) => explorerAddressUrl(chain, address),
      nameOf: (address) => names?.get(address),
      useToken(ref) {
        const known = ref.denom === '' ? undescribedToken(ref) : configuredToken(chain, ref)
        // A failed look-up stays undefined. Falling back to base units would change what a typed amount means.
        return useOptional(known ? undefined : tokenSelector(ref)) ?? known
      },
      useHoldings: () => useOptional(holdings) ?? (holdings ? undefined : NO_HOLDINGS),
    }),
    [chain, names, holdings],
  )
  return <DisplayContext.Provider value={display}>{children}</DisplayContext.Provider>
}
