import { createContext } from 'react'
import type { PluggedParts } from '../../actions/plugged/reviewOptions'
import type { Plugin } from './Plugin'

export type PluginState = {
  /** Those that are running. */
  plugins: Plugin[]
  /** The URL of each that the config lists, by name. */
  urls: Record<string, string | undefined>
  failures: { name: string; reason: string }[]
  /** Mistakes that a plugin goes on after. Every page shows one that `isSlip`. */
  faults: { name: string; text: string; isSlip: boolean }[]
  /** What a review takes from those that run, and from those that are switched off. */
  reviewers: PluggedParts[]
  /** Runs a hook of every running plugin, and switches off those in which it fails. */
  call(hook: Hook, run: (plugin: Plugin) => unknown): Promise<void>
}

export type Hook = 'init' | 'onBlock' | 'onRevert'

/** The plugins that were given to `createApp`. */
export const BundledPluginsContext = createContext<readonly Plugin[]>([])

export const PluginStateContext = createContext<PluginState>({
  plugins: [],
  urls: {},
  failures: [],
  faults: [],
  reviewers: [],
  call: () => Promise.resolve(),
})
