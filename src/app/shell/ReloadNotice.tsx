import { useTranslation } from 'react-i18next'
import { Notice } from '../../ui/Notice'

/** For a step that needs one of the app's files, which a new deployment or a dropped connection has put out of reach. */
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
