import { useTranslation } from 'react-i18next'
import type { ChainConfig } from '../../core/chain/config'
import { explorerTxUrl } from '../../core/chain/explorer'
import { useChain } from '../../state/connection'
import { CopyButton } from '../../ui/CopyButton'
import { ExplorerLink } from '../../ui/ExplorerLink'

export function TxHash({ hash }: { hash: string }) {
  return <HashOnChain chain={useChain()} hash={hash} />
}

/** For a page that is not connected to the transaction's chain. */
export function HashOnChain({ chain, hash }: { chain?: ChainConfig; hash: string }) {
  const { t } = useTranslation()
  return (
    <span className="address">
      <span className="mono">{hash}</span>
      <CopyButton text={hash} label={t('transaction.copyHash')} />
      {chain && <ExplorerLink url={explorerTxUrl(chain, hash)} />}
    </span>
  )
}
