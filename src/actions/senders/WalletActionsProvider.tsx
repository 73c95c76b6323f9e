import { type ReactNode, useMemo } from 'react'
import { useTranslation } from 'react-i18next'
import { useChain } from '../../state/connection'
import { senderOptions } from '../senderOptions'
import { ActionsProvider } from './ActionsProvider'

/** Offers the actions that need no DAO. `address` is the sender, and empty where it is not known. */
export function WalletActionsProvider({ address, children }: { address: string; children: ReactNode }) {
  const { t } = useTranslation()
  const chain = useChain()
  const options = useMemo(() => ({ t, ...senderOptions(chain, address) }), [t, chain, address])
  return <ActionsProvider options={options}>{children}</ActionsProvider>
}
