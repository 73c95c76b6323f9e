import { type ReactNode, useMemo } from 'react'
import { useTranslation } from 'react-i18next'
import { DisplayProvider } from '../../actions/senders/DisplayProvider'
import { WalletActionsProvider } from '../../actions/senders/WalletActionsProvider'
import { holdingsSelector } from '../../state/tokens'
import { useAccount } from '../../state/useWallets'

/** Actions, balances and names with an account as the sender. `address` is empty while none is connected. */
export function WalletScope({ address, children }: { address: string; children: ReactNode }) {
  const { t } = useTranslation()
  const you = useAccount()?.address
  const names = useMemo(() => new Map(you ? [[you, t('dao.names.you')]] : []), [you, t])
  return (
    <DisplayProvider holdings={address ? holdingsSelector({ address, cw20s: [] }) : undefined} names={names}>
      <WalletActionsProvider address={address}>{children}</WalletActionsProvider>
    </DisplayProvider>
  )
}
