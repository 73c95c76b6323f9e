import type { ReactNode } from 'react'
import { useTranslation } from 'react-i18next'
import { PageTitle } from './PageTitle'

/** Gives a heading to a notice that stands in for a whole page. */
export function FailedPage({ children }: { children: ReactNode }) {
  const { t } = useTranslation()
  return (
    <div className="stack">
      <PageTitle>{t('shell.failedPage')}</PageTitle>
      {children}
    </div>
  )
}
