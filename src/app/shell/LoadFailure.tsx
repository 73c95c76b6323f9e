import { useTranslation } from 'react-i18next'
import { errorMessage } from '../../core/cosmos/errorMessage'
import { Notice } from '../../ui/Notice'
import { SafeText } from '../../ui/SafeText'

export function LoadFailure({ error, onRetry }: { error: unknown; onRetry: () => void }) {
  const { t } = useTranslation()
  return (
    <Notice tone="danger">
      <SafeText>{t('shell.loadFailed', { reason: errorMessage(error) })}</SafeText>{' '}
      <button type="button" onClick={onRetry}>
        {t('ui.tryAgain')}
      </button>
    </Notice>
  )
}
