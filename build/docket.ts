// `cw-docket/vite`. Whatever is here is supported in every later release.
import type { PluginOption } from 'vite'
import { contentSecurityPolicy, workerPolicy } from './contentSecurityPolicy.ts'
import { sharedModules } from './sharedModules.ts'

/**
 * For an app made with `createApp`: lets it load the plugins of its `config.json`, and gives
 * it Docket's policy.
 */
export function docket(): PluginOption[] {
  return [sharedModules(), contentSecurityPolicy(), workerPolicy()]
}
