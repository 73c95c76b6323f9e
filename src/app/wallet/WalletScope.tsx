import { type ReactNode } from 'react'
import { DisplayProvider } from '../../actions/senders/DisplayProvider'
import { WalletActionsProvider } from '../../actions/senders/WalletActionsProvider'
import { holdingsSelector } from '../../state/tokens'
import { useOptional } from '../../state/useOptional'
import { accountCw20sSelector } from './accountCw20s'

/** Actions and balances with an account as the sender. `address` is empty while none is connected. */
export function WalletScope({ address, children }: { address: string; children: ReactNode }) {
  const cw20s = useOptional(address ? accountCw20sSelector(address) : undefined) ?? []
  return (
    <DisplayProvider holdings={address ? holdingsSelector({ address, cw20s }) : undefined}>
      <WalletActionsProvider address={address}>{children}</WalletActionsProvider>
    </DisplayProvider>
  )
}
