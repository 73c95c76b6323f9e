import { createContext } from 'react'
import type { Plugin } from './Plugin'

export type PluginState = {
  /** Those that are running. */
  plugins: Plugin[]
  failures: { name: string; reason: string }[]
  /** Runs a hook of every running plugin, and switches off those in which it fails. */
  call(hook: (plugin: Plugin) => unknown): Promise<void>
}

/** The plugins that were given to `createApp`. */
export const BundledPluginsContext = createContext<readonly Plugin[]>([])

export const PluginStateContext = createContext<PluginState>({
  plugins: [],
  failures: [],
  call: () => Promise.resolve(),
})
