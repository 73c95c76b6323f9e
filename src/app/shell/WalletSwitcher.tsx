import { useTranslation } from 'react-i18next'
import { shortenAddress } from '../../cosmos/address'
import { useWallets } from '../../state/useWallets'
import { CopyButton } from '../../ui/CopyButton'
import { Notice } from '../../ui/Notice'

const KINDS = ['development', 'extension'] as const

/** Picks who signs: a browser wallet, or on a local chain one of the development accounts. */
export function WalletSwitcher() {
  const { t } = useTranslation()
  const { wallets, walletId, account, error, select } = useWallets()

  return (
    <>
      <div className="wallet">
        {walletId && !account && <span role="status">{t('wallet.connecting')}</span>}
        {account && (
          <span className="address" data-account={account.address}>
            <span className="mono" title={`${account.name}\n${account.address}`}>
              {shortenAddress(account.address)}
            </span>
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
      </div>
      {error && <Notice tone="danger">{t('wallet.failed', { reason: error })}</Notice>}
    </>
  )
}
