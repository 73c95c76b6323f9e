// Imported first, so that each component's own styles come after these.
import './styles/index.css'
import type { ComponentType } from 'react'
import { startI18n } from '../ui/i18n'
import { LoaderContext } from '../ui/Skeleton'
import { App } from './App'
import type { Plugin } from './plugins/Plugin'
import { BundledPluginsContext } from './plugins/pluginContexts'
import { DocketLogo, LogoContext } from './shell/Logo'

export interface AppOptions {
  /** These plugins come before those that `config.json` lists. */
  plugins?: readonly Plugin[]
  /** Replaces Docket's mark and name in the top bar. It is a link's content, so it needs text or a label. */
  Logo?: ComponentType
  /** Replaces the grey lines wherever the app waits. */
  Loader?: ComponentType
}

/**
 * Makes the whole app as a component. It reads `config.json` from beside the page, and a page holds one.
 *
 * @example
 * const App = createApp({ plugins: [counter] })
 * createRoot(element).render(<App />)
 */
export function createApp({ plugins = [], Logo = DocketLogo, Loader }: AppOptions = {}): ComponentType {
  startI18n()
  return function Docket() {
    return (
      <BundledPluginsContext.Provider value={plugins}>
        <LogoContext.Provider value={Logo}>
          <LoaderContext.Provider value={Loader}>
            <App />
          </LoaderContext.Provider>
        </LogoContext.Provider>
      </BundledPluginsContext.Provider>
    )
  }
}
