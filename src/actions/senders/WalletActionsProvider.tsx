import { type ReactNode, useMemo } from 'react'
import { useTranslation } from 'react-i18next'
import { useChain } from '../../state/connection'
import { ActionsProvider } from './ActionsProvider'
import { type ActionOptions, ActionOptionsContextType } from '../types'

/** Offers the actions that need no DAO. `address` is the sender, and empty where it is not known. */
export function WalletActionsProvider({ address, children }: { address: string; children: ReactNode }) {
  const { t } = useTranslation()
  const { chainId, bech32Prefix, codeIds } = useChain()
  const options = useMemo(
    (): ActionOptions => ({
      t,
      chainId,
      bech32Prefix,
      codeIds,
      address,
      context: { type: ActionOptionsContextType.Wallet },
    }),
    [t, chainId, bech32Prefix, codeIds, address],
  )
  return <ActionsProvider options={options}>{children}</ActionsProvider>
}
