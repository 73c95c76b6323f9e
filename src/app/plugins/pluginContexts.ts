import { createContext } from 'react'
import type { PluggedParts } from '../../actions/plugged/reviewOptions'
import type { Plugin } from './Plugin'

export type PluginState = {
  /** The plugins that are running. */
  plugins: Plugin[]
  /** The URL of each plugin that the config lists, by its name. */
  urls: Record<string, string | undefined>
  failures: { name: string; reason: string }[]
  /** Errors that did not switch a plugin off. One that `isSlip`, a probable typo, is shown on every page. */
  faults: { name: string; text: string; isSlip: boolean }[]
  /** What a review takes from each plugin, whether it runs or is switched off. */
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
