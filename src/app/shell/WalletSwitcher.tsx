import { BookUser, Ellipsis, LogOut, Send, Wallet } from 'lucide-react'
import { useReducer, useState } from 'react'
import { useTranslation } from 'react-i18next'
import { Link, useNavigate } from 'react-router'
import { shortenAddress } from '../../core/cosmos/address'
import { useChain } from '../../state/connection'
import { unsignableAccountTypeSelector } from '../../state/unsignableAccount'
import { useOptional } from '../../state/useOptional'
import { useWallets } from '../../state/useWallets'
import { CopyButton } from '../../ui/CopyButton'
import { Identicon } from '../../ui/Identicon'
import { Menu } from '../../ui/Menu'
import { Notice } from '../../ui/Notice'
import { useConfig } from '../useConfig'
import { paths } from '../paths'
import { WalletHelp } from './WalletHelp'

const KINDS = ['development', 'extension'] as const
/** The id of the menu's help entry. No wallet's id has a space, so it cannot collide. */
const HELP = 'get one'

/** Picks who signs: a browser wallet, or on a local chain one of the development accounts. */
export function WalletSwitcher() {
  const { t } = useTranslation()
  const { chainId } = useChain()
  const { wallets, walletId, account, error, select } = useWallets(useConfig().wallets)
  const [showsHelp, setShowsHelp] = useState(false)
  // An extension can arrive after the page has started, so the list is read again when it is about to open.
  const [, look] = useReducer((count: number) => count + 1, 0)
  const offered = wallets.filter(({ id, installed }) => installed || id === walletId)
  const unsignableType = useOptional(account && unsignableAccountTypeSelector(account.address))

  return (
    <>
      <div className="wallet" data-connected={account !== undefined}>
        {account ? <Identicon address={account.address} /> : <Wallet />}
        {walletId && !account && <span role="status">{t('wallet.connecting')}</span>}
        {account && (
          <span className="address" data-account={account.address}>
            <Link
              className="mono"
              to={paths.wallet(chainId)}
              title={`${account.name}\n${account.address}\n${t('walletMode.title')}`}
            >
              {shortenAddress(account.address)}
            </Link>
            <CopyButton text={account.address} label={t('ui.copyAddress')} />
          </span>
        )}
        <select
          aria-label={t('wallet.account')}
          value={walletId ?? ''}
          onFocus={look}
          onPointerDown={look}
          onChange={({ target: { value } }) =>
            value === HELP ? setShowsHelp(true) : void select(value || undefined)
          }
        >
          <option value="">{t(walletId ? 'wallet.disconnect' : 'wallet.connect')}</option>
          {KINDS.filter((kind) => offered.some((wallet) => wallet.kind === kind)).map((kind) => (
            <optgroup key={kind} label={t(`wallet.${kind}`)}>
              {offered
                .filter((wallet) => wallet.kind === kind)
                .map(({ id, name }) => (
                  <option key={id} value={id}>
                    {name}
                  </option>
                ))}
            </optgroup>
          ))}
          <option value={HELP}>{t('wallet.help.offer')}</option>
        </select>
        {account && <WalletMenu onDisconnect={() => void select(undefined)} />}
      </div>
      {showsHelp && <WalletHelp wallets={wallets} onClose={() => setShowsHelp(false)} />}
      {unsignableType && <Notice tone="danger">{t('wallet.unsignable', { type: unsignableType })}</Notice>}
      {error && <Notice tone="danger">{t('wallet.failed', { reason: error })}</Notice>}
    </>
  )
}

/** What there is to do with the connected account. */
function WalletMenu({ onDisconnect }: { onDisconnect(): void }) {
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
