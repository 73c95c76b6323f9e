import { useTranslation } from 'react-i18next'
import { Notice } from '../../ui/Notice'

/**
 * Offers a reload when one of the app's files cannot be fetched, after a new deployment or a
 * dropped connection.
 */
export function ReloadNotice() {
  const { t } = useTranslation()
  return (
    <Notice tone="warning" code="reload">
      {t('node.reload')}{' '}
      <button type="button" onClick={() => location.reload()}>
        {t('node.reloadButton')}
      </button>
    </Notice>
  )
}
