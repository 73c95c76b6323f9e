import { ArrowUpRight } from 'lucide-react'
import { useTranslation } from 'react-i18next'

/** An arrow that opens `url` in a new tab. Nothing where the chain has no explorer. */
export function ExplorerLink({ url }: { url: string | undefined }) {
  const { t } = useTranslation()
  if (!url) return null
  const label = t('ui.openInExplorer')
  return (
    <a
      className="inline-icon explorer-link"
      href={url}
      target="_blank"
      rel="noreferrer"
      aria-label={label}
      title={label}
    >
      <ArrowUpRight />
    </a>
  )
}
