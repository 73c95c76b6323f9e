import { Wallet } from 'lucide-react'
import { useTranslation } from 'react-i18next'
import { Link } from 'react-router'
import { shortenAddress } from '../../core/cosmos/address'
import { useChain } from '../../state/connection'
import { unsignableAccountTypeSelector } from '../../state/unsignableAccount'
import { useOptional } from '../../state/useOptional'
import { useWallets } from '../../state/useWallets'
import { CopyButton } from '../../ui/CopyButton'
import { Identicon } from '../../ui/Identicon'
import { Notice } from '../../ui/Notice'
import { paths } from '../paths'
import { WalletMenu } from './WalletMenu'

const KINDS = ['development', 'extension'] as const

/** Picks who signs: a browser wallet, or on a local chain one of the development accounts. */
export function WalletSwitcher() {
  const { t } = useTranslation()
  const { chainId } = useChain()
  const { wallets, walletId, account, error, select } = useWallets()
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
          onChange={(event) => void select(event.target.value || undefined)}
        >
          <option value="">{t(walletId ? 'wallet.disconnect' : 'wallet.connect')}</option>
          {KINDS.filter((kind) => wallets.some((wallet) => wallet.kind === kind)).map((kind) => (
            <optgroup key={kind} label={t(`wallet.${kind}`)}>
              {wallets
                .filter((wallet) => wallet.kind === kind)
                .map(({ id, name, installed }) => (
                  <option key={id} value={id}>
                    {installed ? name : t('wallet.notInstalled', { name })}
                  </option>
                ))}
            </optgroup>
          ))}
        </select>
        {account && <WalletMenu onDisconnect={() => void select(undefined)} />}
      </div>
      {unsignableType && <Notice tone="danger">{t('wallet.unsignable', { type: unsignableType })}</Notice>}
      {error && <Notice tone="danger">{t('wallet.failed', { reason: error })}</Notice>}
    </>
  )
}
