import { type ReactNode, useContext, useEffect, useState } from 'react'
import { errorMessage } from '../../core/cosmos/errorMessage'
import { Skeleton } from '../../ui/Skeleton'
import { useConfig } from '../useConfig'
import { LazyPage } from '../shell/LazyPage'
import { Shell } from '../shell/Shell'
import { BundledPluginsContext, type PluginState, PluginStateContext } from './pluginContexts'

/**
 * Runs the app's plugins. Pages wait for them, so that no card changes its meaning before a reader's eyes.
 */
export function PluginHost({ children }: { children: ReactNode }) {
  const bundled = useContext(BundledPluginsContext)
  const none = useContext(PluginStateContext)
  // Only the deployment's own file names modules. Nothing from a link or a chain may ever reach this list.
  const urls = useConfig().plugins
  const hasPlugins = bundled.length > 0 || Boolean(urls?.length)
  const [state, setState] = useState<PluginState>()

  useEffect(() => {
    if (!hasPlugins) return
    const leaving = new AbortController()
    import('./runPlugins').then(
      ({ runPlugins }) => runPlugins(bundled, urls ?? [], setState, leaving.signal),
      (error: unknown) => {
        const names = [...bundled.map(({ name }) => name), ...(urls ?? [])]
        const reason = errorMessage(error)
        setState({
          ...none,
          failures: names.map((name) => ({ name, reason })),
          reviewers: names.map((name) => ({ name, failure: reason })),
        })
      },
    )
    return () => leaving.abort()
  }, [hasPlugins, bundled, urls, none])

  if (hasPlugins && !state) {
    return (
      <Shell>
        <Skeleton />
      </Shell>
    )
  }
  return (
    <PluginStateContext.Provider value={state ?? none}>
      {/* A panel may throw as the reader leaves a chain, and then only a boundary up here stays to catch
          it. */}
      {hasPlugins ? <LazyPage>{children}</LazyPage> : children}
    </PluginStateContext.Provider>
  )
}
