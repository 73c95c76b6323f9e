import { inTime } from '../../core/chain/inTime'
import type { Plugin } from '../../app/plugins/Plugin'
import { errorMessage } from '../../core/cosmos/errorMessage'
import { oneLine } from '../../core/cosmos/invisible'
import type { DaoLink } from '../../core/daos/readDaoLink'
import { type ChainFlags, chosenConfig, configPath, servedAt } from '../chooseChain'
import { reserveStdout } from '../output'
import { examplePluginAt } from './examplePlugins'
import { importPlugin } from './importPlugin'

/** Longer than in a page: here the first plugin that imports `cw-docket` also waits for that to load. */
const LOADING_SECONDS = 60

/**
 * The plugins that the config lists. Without one, the example plugins of the app on this
 * machine that `link` is to.
 */
export async function chosenPlugins(flags: ChainFlags, link: Pick<DaoLink, 'site'>): Promise<Plugin[]> {
  const urls = chosenConfig(flags).plugins ?? (flags.config || flags.rpc ? [] : await servedExamples(link))
  if (urls.length === 0) return []
  containPlugins()
  const modules = []
  for (const url of urls) {
    const value = await inTime(() => importPlugin(url, configPath(flags)), LOADING_SECONDS).catch(
      (cause: unknown) => {
        throw new Error(`Cannot load the plugin ${url}: ${errorMessage(cause)}`, { cause })
      },
    )
    modules.push({ url, value })
  }
  // Loaded late: it needs React, which a command without plugins does not.
  return (await import('./startPlugins')).startPlugins(modules)
}

/**
 * The example plugins that a local app serves. They are Docket's own code, so a link never brings in any
 * other. Empty if the app is not running.
 */
async function servedExamples({ site }: Pick<DaoLink, 'site'>): Promise<string[]> {
  const served = await servedAt(site).catch(() => undefined)
  return served?.plugins?.filter(examplePluginAt) ?? []
}

let isDone = false

/** Keeps plugins' logs out of the result. An error that nothing catches is only noted, as it is in a page. */
function containPlugins(): void {
  if (isDone) return
  isDone = true
  reserveStdout()
  const note = (error: unknown) =>
    console.error(
      `cw-docket: an error was not caught, probably a plugin's: ${oneLine(errorMessage(error), 500)}`,
    )
  process.on('unhandledRejection', note)
  process.on('uncaughtException', note)
}
