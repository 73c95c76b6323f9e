import { BookUser, Ellipsis, LogOut, Send } from 'lucide-react'
import { useTranslation } from 'react-i18next'
import { useNavigate } from 'react-router'
import { useChain } from '../../state/connection'
import { Menu } from '../../ui/Menu'
import { paths } from '../paths'

/** What there is to do with the connected account. */
export function WalletMenu({ onDisconnect }: { onDisconnect(): void }) {
  const { t } = useTranslation()
  const navigate = useNavigate()
  const { chainId } = useChain()
  const items = [
    { label: t('walletMode.title'), icon: <Send />, onSelect: () => void navigate(paths.wallet(chainId)) },
    { label: t('names.book'), icon: <BookUser />, onSelect: () => void navigate(paths.addressBook) },
    { label: t('wallet.disconnect'), icon: <LogOut />, onSelect: onDisconnect },
  ]
  return (
    <Menu label={t('controls.walletMenu')} className="quiet icon" items={items}>
      <Ellipsis />
    </Menu>
  )
}
