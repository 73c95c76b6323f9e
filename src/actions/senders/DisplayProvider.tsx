import { type ReactNode, useContext, useMemo } from 'react'
import { type RecoilValue, useRecoilCallback } from 'recoil'
import { explorerAddressUrl } from '../../core/chain/explorer'
import { configuredToken } from '../../core/chain/tokens'
import { isAddress } from '../../core/cosmos/address'
import { type Holding, type TokenRef, undescribedToken } from '../../core/cosmos/token'
import { shownName } from '../../core/names/createNames'
import { vouchFor } from '../../core/names/vouchFor'
import { isContractLength, labelSelector, mayHaveLabel } from '../../state/names/nameSelectors'
import { NamingContext } from '../../state/names/NamingContext'
import { useChain } from '../../state/connection'
import { tokenSelector } from '../../state/tokens'
import { useHoldingsOf } from '../../state/useHoldingsOf'
import { useOptional } from '../../state/useOptional'
import { type Display, DisplayContext } from '../../ui/DisplayContext'

type Props = {
  /** What the sender of the messages holds. */
  holdings?: RecoilValue<Holding[]>
  /** Keep its identity stable. */
  feeReserve?: Display['feeReserve']
  children: ReactNode
}

/** Connects the stateless inputs and display parts to the chain. */
export function DisplayProvider({ holdings, feeReserve, children }: Props) {
  const chain = useChain()
  const naming = useContext(NamingContext)
  const findToken = useRecoilCallback(
    ({ snapshot }) =>
      (ref: TokenRef) =>
        snapshot.getPromise(tokenSelector(ref)),
    [],
  )
  const display = useMemo(
    (): Display => ({
      bech32Prefix: chain.bech32Prefix,
      evmPrefix: chain.evm ? chain.bech32Prefix : undefined,
      explorerUrl: (address) => explorerAddressUrl(chain, address),
      contractUrl: (address, isContract) =>
        (isContract ? isAddress : isContractLength)(address, chain.bech32Prefix)
          ? naming?.contractUrl?.(address)
          : undefined,
      nameOf: (address) => naming && shownName(naming.names, address),
      useName(address = '') {
        const name = naming?.names.nameOf(address)
        const asks = naming && !name && mayHaveLabel(address, chain.bech32Prefix)
        const label = useOptional(asks ? labelSelector(address) : undefined)
        return label ? naming?.names.declared(address, label) : name
      },
      named: naming?.names.entries,
      askForName: naming?.askForName,
      useToken(ref) {
        const known = ref.denom === '' ? undescribedToken(ref) : configuredToken(chain, ref)
        // A failed look-up stays undefined. Falling back to base units would change what a
        // typed amount means.
        const token = useOptional(known ? undefined : tokenSelector(ref))
        return token ? vouchFor(token, naming?.vouched ?? [], chain) : known
      },
      findToken,
      feeReserve,
      useHoldings: () => useHoldingsOf(holdings),
    }),
    [chain, naming, holdings, findToken, feeReserve],
  )
  return <DisplayContext.Provider value={display}>{children}</DisplayContext.Provider>
}
