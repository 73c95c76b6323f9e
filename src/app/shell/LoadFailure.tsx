import { useTranslation } from 'react-i18next'
import { errorMessage } from '../../core/cosmos/errorMessage'
import { Disclosure } from '../../ui/Disclosure'
import { isMissingFile } from '../../ui/isMissingFile'
import { Notice } from '../../ui/Notice'
import { SafeText } from '../../ui/SafeText'

type Props = { error: unknown; detail?: string; onRetry: () => void }

export function LoadFailure({ error, detail, onRetry }: Props) {
  const { t } = useTranslation()
  const reason = isMissingFile(error) ? t('node.missingFile') : errorMessage(error)
  return (
    <Notice tone="danger">
      <SafeText>{t('shell.loadFailed', { reason })}</SafeText>{' '}
      <button type="button" onClick={onRetry}>
        {t('ui.tryAgain')}
      </button>
      {detail && (
        <Disclosure summary={t('node.details')}>
          <SafeText>{detail}</SafeText>
        </Disclosure>
      )}
    </Notice>
  )
}
