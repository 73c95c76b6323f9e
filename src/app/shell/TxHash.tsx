import { useTranslation } from 'react-i18next'
import { CopyButton } from '../../ui/CopyButton'

export function TxHash({ hash }: { hash: string }) {
  const { t } = useTranslation()
  return (
    <span className="address">
      <span className="mono">{hash}</span>
      <CopyButton text={hash} label={t('transaction.copyHash')} />
    </span>
  )
}
