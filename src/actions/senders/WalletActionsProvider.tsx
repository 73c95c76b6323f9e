import type { ReactNode } from 'react'
import { ActionsProvider } from './ActionsProvider'
import { useSenderOptions } from './useSenderOptions'

/** Offers the actions that need no DAO. `address` is the sender, and empty where it is not known. */
export function WalletActionsProvider({ address, children }: { address: string; children: ReactNode }) {
  return <ActionsProvider options={useSenderOptions(address)}>{children}</ActionsProvider>
}
