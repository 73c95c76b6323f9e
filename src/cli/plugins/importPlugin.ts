import { existsSync } from 'node:fs'
import { register } from 'node:module'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { SHARED_MODULES } from '../../app/plugins/sharedModules'
import { IS_CHECKOUT, PROJECT_DIR } from '../paths'
import { examplePluginAt } from './examplePlugins'

/** A suffix on the URL of each of a plugin's files, by which the module hooks recognise them. */
const MARK = '?docket-plugin'

const ownFile = (path: string) => pathToFileURL(join(PROJECT_DIR, path)).href

let hasHooks = false

/** The default export of the module that the config file at `configPath` lists as `url`. */
export async function importPlugin(url: string, configPath: string): Promise<unknown> {
  const file = new URL(url, pathToFileURL(configPath))
  // Only local files are loaded. A browser would confine remote code, but here it could read
  // all the user's files.
  if (file.protocol !== 'file:' || file.host !== '')
    throw new Error('the command runs no code from another site. Download the file, and list that')
  if (!hasHooks) {
    const docket = ownFile(IS_CHECKOUT ? 'src/index.ts' : 'lib/js/index.js')
    register(ownFile('scripts/plugin-hooks.js'), { data: { mark: MARK, docket, shared: SHARED_MODULES } })
    hasHooks = true
  }

  file.search = file.hash = ''
  if (existsSync(file))
    return ((await import(/* @vite-ignore */ file.href + MARK)) as { default?: unknown }).default
  const example = examplePluginAt(url)
  if (!example) throw new Error('there is no such file')
  return (await import('../../plugins'))[example]
}
