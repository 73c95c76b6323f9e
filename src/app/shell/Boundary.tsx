import { type ReactNode, Suspense } from 'react'
import { useTranslation } from 'react-i18next'
import { errorMessage } from '../../cosmos/errorMessage'
import { useRefresh } from '../../state/useRefresh'
import { ErrorBoundary } from '../../ui/ErrorBoundary'
import { Notice } from '../../ui/Notice'
import { SafeText } from '../../ui/SafeText'
import { Skeleton } from '../../ui/Skeleton'

/** Lets one part of a page wait for the chain, or fail, without the rest. */
export function Boundary({ lines, children }: { lines?: number; children: ReactNode }) {
  const { t } = useTranslation()
  const refresh = useRefresh()
  return (
    <ErrorBoundary
      fallback={(error, retry) => (
        <Notice tone="danger">
          <SafeText>{t('shell.loadFailed', { reason: errorMessage(error) })}</SafeText>{' '}
          <button type="button" onClick={() => void refresh().then(retry)}>
            {t('ui.tryAgain')}
          </button>
        </Notice>
      )}
    >
      <Suspense fallback={<Skeleton lines={lines} />}>{children}</Suspense>
    </ErrorBoundary>
  )
}
