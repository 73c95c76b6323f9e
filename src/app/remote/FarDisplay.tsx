import { type ReactNode, useMemo } from 'react'
import { useTranslation } from 'react-i18next'
import type { ChainConfig } from '../../core/chain/config'
import { explorerAddressUrl } from '../../core/chain/explorer'
import { configuredToken } from '../../core/chain/tokens'
import { sameToken, type Token, undescribedToken } from '../../core/cosmos/token'
import { shownName } from '../../core/names/createNames'
import { namesFor } from '../../core/names/namesFor'
import { useAddressBook } from '../../state/names/addressBook'
import { type Display, DisplayContext } from '../../ui/DisplayContext'
import { paths } from '../paths'

type Props = { chain: ChainConfig; tokens: Token[]; children: ReactNode }

/** Shows addresses and amounts as another chain's, from what has been read there already. It asks no node. */
export function FarDisplay({ chain, tokens, children }: Props) {
  const { t } = useTranslation()
  const book = useAddressBook()
  const display = useMemo((): Display => {
    const { chainId, bech32Prefix } = chain
    const names = namesFor({ chain, book }, (key, replace) => t(key, { replace }))
    return {
      bech32Prefix,
      explorerUrl: (address) => explorerAddressUrl(chain, address),
      // An interchain account has a contract's length, so only the caller can tell.
      contractUrl: (address, isContract) => (isContract ? `#${paths.contract(chainId, address)}` : undefined),
      nameOf: (address) => shownName(names, address),
      useName: (address) => names.nameOf(address ?? ''),
      useToken: (ref) =>
        tokens.find((token) => sameToken(token, ref)) ?? configuredToken(chain, ref) ?? undescribedToken(ref),
      useHoldings: () => [],
    }
  }, [chain, tokens, book, t])
  return <DisplayContext.Provider value={display}>{children}</DisplayContext.Provider>
}
