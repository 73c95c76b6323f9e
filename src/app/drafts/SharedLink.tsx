import { useId } from 'react'
import { useTranslation } from 'react-i18next'
import { CopyButton } from '../../ui/CopyButton'

export function SharedLink({ route }: { route: string }) {
  const { t } = useTranslation()
  const id = useId()
  const url = new URL(`#${route}`, location.href).href
  return (
    <div className="field">
      <label htmlFor={id}>{t('drafts.link')}</label>
      <div className="with-unit">
        <input
          id={id}
          type="text"
          className="mono"
          readOnly
          autoFocus
          value={url}
          onFocus={({ target }) => target.select()}
        />
        <CopyButton text={url} label={t('drafts.copyLink')} />
      </div>
      <span className="field-note muted">{t('drafts.linkHint', { count: url.length })}</span>
    </div>
  )
}
