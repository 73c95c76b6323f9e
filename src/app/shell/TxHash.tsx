import { useTranslation } from 'react-i18next'
import { explorerTxUrl } from '../../core/chain/explorer'
import { useChain } from '../../state/connection'
import { CopyButton } from '../../ui/CopyButton'
import { ExplorerLink } from '../../ui/ExplorerLink'

export function TxHash({ hash }: { hash: string }) {
  const { t } = useTranslation()
  const chain = useChain()
  return (
    <span className="address">
      <span className="mono">{hash}</span>
      <CopyButton text={hash} label={t('transaction.copyHash')} />
      <ExplorerLink url={explorerTxUrl(chain, hash)} />
    </span>
  )
}
