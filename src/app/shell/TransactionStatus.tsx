import { useTranslation } from 'react-i18next'
import type { Transaction } from '../../state/useTransaction'
import { Notice } from '../../ui/Notice'
import { SafeText } from '../../ui/SafeText'
import { TxHash } from './TxHash'

/** The progress and outcome of a transaction, each with its way on. */
export function TransactionStatus({ transaction }: { transaction: Transaction }) {
  const { t } = useTranslation()
  const { stage, outcome } = transaction
  if (stage) return <Notice>{t(`transaction.stage.${stage}`)}</Notice>

  switch (outcome?.state) {
    case 'succeeded':
      return (
        <Notice tone="success">
          {t('transaction.succeeded')} <TxHash hash={outcome.tx.hash} />
        </Notice>
      )
    case 'failed':
      return (
        <Notice tone="danger">
          <SafeText>{t('transaction.failed', { reason: outcome.reason })}</SafeText>{' '}
          <TxHash hash={outcome.tx.hash} />
          {outcome.outOfGas && (
            <button type="button" onClick={transaction.retryWithMoreGas}>
              {t('transaction.moreGas')}
            </button>
          )}
        </Notice>
      )
    case 'pending':
      return (
        <Notice tone="warning">
          {t('transaction.pending')} <TxHash hash={outcome.hash} />
          <div className="buttons">
            <button type="button" onClick={() => transaction.keepWaiting(outcome.hash)}>
              {t('transaction.keepWaiting')}
            </button>
            <button type="button" onClick={transaction.dismiss}>
              {t('transaction.dismiss')}
            </button>
          </div>
        </Notice>
      )
    case 'rejected':
      return outcome.declined ? (
        <Notice tone="warning">{t('transaction.declined')}</Notice>
      ) : (
        <Notice tone="danger">
          <SafeText>{t('transaction.rejected', { reason: outcome.reason })}</SafeText>
        </Notice>
      )
    default:
      return null
  }
}
