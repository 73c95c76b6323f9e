import { type ReactNode, useEffect } from 'react'
import { useTranslation } from 'react-i18next'
import { Link, useLocation } from 'react-router'
import { paths } from '../paths'

/** The frame of every page. `tools` go in the top bar. */
export function Shell({ tools, children }: { tools?: ReactNode; children: ReactNode }) {
  const { t } = useTranslation()
  const { pathname } = useLocation()
  useEffect(() => {
    window.scrollTo(0, 0)
  }, [pathname])

  return (
    <>
      <header className="top-bar">
        <div className="top-bar-content">
          <Link to={paths.home} className="brand">
            <img src="icon.svg" alt="" width="24" height="24" />
            {t('shell.name')}
          </Link>
          {tools}
        </div>
      </header>
      <main>{children}</main>
    </>
  )
}
