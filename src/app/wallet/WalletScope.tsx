import { type ReactNode } from 'react'
import { DisplayProvider } from '../../actions/senders/DisplayProvider'
import { WalletActionsProvider } from '../../actions/senders/WalletActionsProvider'
import { holdingsSelector } from '../../state/tokens'

/** Actions and balances with an account as the sender. `address` is empty while none is connected. */
export function WalletScope({ address, children }: { address: string; children: ReactNode }) {
  return (
    <DisplayProvider holdings={address ? holdingsSelector({ address, cw20s: [] }) : undefined}>
      <WalletActionsProvider address={address}>{children}</WalletActionsProvider>
    </DisplayProvider>
  )
}
