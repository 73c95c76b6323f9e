import type { Plugin } from './Plugin'
import type { PluginState } from './pluginContexts'
import { PluginRunner } from './PluginRunner'

/** Runs the bundled plugins and those at `urls`, until `signal` or the end of the page. */
export function runPlugins(
  bundled: readonly Plugin[],
  urls: string[],
  onChange: (state: PluginState) => void,
  signal: AbortSignal,
): void {
  if (signal.aborted) return
  const runner = new PluginRunner(onChange)
  signal.addEventListener('abort', () => runner.stop())
  // Keep the plugins running if the browser caches the page for its back button.
  addEventListener('pagehide', ({ persisted }) => persisted || runner.stop(), { signal })

  void runner.start([
    ...bundled.map((plugin, index) => ({ origin: `plugins[${index}]`, load: () => plugin })),
    ...urls.map((url) => ({ origin: url, url, load: () => importPlugin(url) })),
  ])
}

async function importPlugin(url: string): Promise<unknown> {
  // config.json lies beside the page, so the two resolve a relative URL alike.
  const module = (await import(/* @vite-ignore */ new URL(url, document.baseURI).href)) as {
    default?: unknown
  }
  return module.default
}
