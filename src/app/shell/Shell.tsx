import { Inbox } from 'lucide-react'
import { type ReactNode, useContext } from 'react'
import { useTranslation } from 'react-i18next'
import { Link, NavLink } from 'react-router'
import { LanguageSelect } from '../language/LanguageSelect'
import { useLanguageReady } from '../language/useLanguageReady'
import { paths } from '../paths'
import { PluginStateContext } from '../plugins/pluginContexts'
import { PluginFailures } from '../plugins/PluginFailures'
import { SignedTransactions } from '../transactions/SignedTransactions'
import './footer.css'
import { LogoContext } from './Logo'
import { useScrollOnNavigation } from './useScrollOnNavigation'

/** The frame of every page. `tools` go in the top bar. */
export function Shell({ tools, children }: { tools?: ReactNode; children: ReactNode }) {
  const Logo = useContext(LogoContext)
  const { t } = useTranslation()
  useScrollOnNavigation()
  if (!useLanguageReady()) return null

  return (
    <>
      <header className="top-bar">
        <div className="top-bar-content">
          <Link to={paths.home} className="brand">
            <Logo />
          </Link>
          <NavLink to={paths.inbox} className="top-link">
            <Inbox /> {t('inbox.title')}
          </NavLink>
          {tools}
        </div>
      </header>
      <main>
        <PluginFailures />
        <SignedTransactions />
        {children}
      </main>
      <footer className="page-footer">
        <PluginsLink />
        <LanguageSelect />
      </footer>
    </>
  )
}

function PluginsLink() {
  const { t } = useTranslation()
  const count = useContext(PluginStateContext).plugins.length
  return count > 0 && <Link to={paths.plugins}>{t('plugins.link', { count })}</Link>
}
