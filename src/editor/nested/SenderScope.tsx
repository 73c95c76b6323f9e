import { type ComponentType, createContext, type ReactNode, useContext, useMemo } from 'react'
import { isAddress } from '../../core/cosmos/address'
import { undescribedToken } from '../../core/cosmos/token'
import { holdingsSelector } from '../../state/tokens'
import { useHoldingsOf } from '../../state/useHoldingsOf'
import { type Display, DisplayContext, useDisplay } from '../../ui/DisplayContext'
import { ExecutionContext } from '../../actionBase/execution'

export type SenderScopeProps = {
  /** Empty where the sender is not known, or is on another chain. */
  address: string
  children: ReactNode
}

/**
 * Offers the actions of any sender. The adapters fill it in, since only they can tell a DAO from a wallet.
 */
export const SenderScopeContext = createContext<ComponentType<SenderScopeProps> | undefined>(undefined)

export type RemoteScopeProps = {
  /** The connection or the Polytone note by which the messages travel. */
  via: string
  /** Who sends them there. Empty for a note, whose voice decides that. */
  sender: string
  isEditing: boolean
  children: ReactNode
}

/**
 * Gives cards the actions, names and balances of another chain. The app fills it in, since
 * only it knows other chains.
 */
export const RemoteScopeContext = createContext<ComponentType<RemoteScopeProps> | undefined>(undefined)

/** On another chain, this chain's names and decimals would describe the wrong things. */
const REMOTE: Display = {
  bech32Prefix: '',
  nameOf: () => undefined,
  useToken: undescribedToken,
  useHoldings: () => null,
}

/** Makes `sender` the one whose actions, names and balances the cards below use. */
export function SenderScope({
  sender,
  remote,
  children,
}: {
  sender: string
  remote: boolean
  children: ReactNode
}) {
  const Actions = useContext(SenderScopeContext)
  const outer = useDisplay()
  const address = !remote && isAddress(sender, outer.bech32Prefix) ? sender : ''
  const display = useMemo((): Display => {
    if (remote || outer === REMOTE) return REMOTE
    const holdings = address ? holdingsSelector({ address, cw20s: [] }) : undefined
    return { ...outer, feeReserve: undefined, useHoldings: () => useHoldingsOf(holdings) }
  }, [outer, remote, address])
  if (!Actions) throw new Error('Nested actions must be rendered inside a Docket page')

  return (
    <ExecutionContext.Provider value={undefined}>
      <DisplayContext.Provider value={display}>
        <Actions address={address}>{children}</Actions>
      </DisplayContext.Provider>
    </ExecutionContext.Provider>
  )
}
