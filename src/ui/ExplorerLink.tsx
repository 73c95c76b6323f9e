import { useTranslation } from 'react-i18next'
import './explorerLink.css'

/** An arrow that opens `url` in a new tab. Nothing where the chain has no explorer. */
export function ExplorerLink({ url }: { url: string | undefined }) {
  const { t } = useTranslation()
  if (!url) return null
  const label = t('ui.openInExplorer')
  return (
    <a
      className="explorer-link"
      href={url}
      target="_blank"
      rel="noreferrer"
      aria-label={label}
      title={label}
    />
  )
}
