import { useTranslation } from 'react-i18next'
import { Notice } from '../../ui/Notice'
import { Skeleton } from '../../ui/Skeleton'

/** Stands in for a shipped chain until its settings have arrived. */
export function LoadingChain({ error }: { error: string | undefined }) {
  const { t } = useTranslation()
  if (error === undefined) return <Skeleton />
  return (
    <Notice tone="danger">
      {t('shell.loadFailed', { reason: error })}{' '}
      {/* A browser remembers a failed import until the page loads again. */}
      <button type="button" onClick={() => location.reload()}>
        {t('ui.tryAgain')}
      </button>
    </Notice>
  )
}
