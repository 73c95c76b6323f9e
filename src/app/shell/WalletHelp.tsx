import { useTranslation } from 'react-i18next'
import type { Wallet } from '../../core/chain/wallets/types'
import { CopyButton } from '../../ui/CopyButton'
import { Notice } from '../../ui/Notice'

/** How to get a wallet, and how to sign on a phone. */
export function WalletHelp({ wallets, onClose }: { wallets: Wallet[]; onClose(): void }) {
  const { t } = useTranslation()
  return (
    <Notice code="walletHelp">
      <div className="stack tight">
        <p>{t('wallet.help.computer')}</p>
        <p>
          {t('wallet.help.phone')} <CopyButton text={location.href} label={t('wallet.help.copyLink')} />
        </p>
        <div className="buttons">
          {wallets.map(
            ({ id, name, url }) =>
              url && (
                <a key={id} className="button" href={url} target="_blank" rel="noreferrer">
                  {t('wallet.help.get', { name })}
                </a>
              ),
          )}
          <button type="button" onClick={onClose}>
            {t('transaction.dismiss')}
          </button>
        </div>
      </div>
    </Notice>
  )
}
