import { getActions } from '../../actions/makers'
import { faultIn } from '../../actionBase/guardAction'
import { pluggedSource } from '../../actions/plugged/pluggedMakers'
import { registerAdapters } from '../../actions/plugged/registerAdapters'
import { buildRegistry } from '../../actions/registry'
import { senderOptions } from '../../actions/senderOptions'
import { checkPlugin, unknownKeys } from '../../app/plugins/checkPlugin'
import type { Plugin } from '../../app/plugins/Plugin'
import { errorMessage } from '../../core/cosmos/errorMessage'
import { createTranslator } from '../../headless/translator'
import { EXAMPLE_CHAIN, EXAMPLE_DAO } from '../../testing/scopes'

/**
 * Checks plugins as the page does, and adds their adapters. What would switch one off there is an error here.
 */
export function startPlugins(modules: { url: string; value: unknown }[]): Plugin[] {
  const plugins: Plugin[] = []
  for (const { url, value } of modules) {
    try {
      const plugin = checkPlugin(value)
      if (plugins.some(({ name }) => name === plugin.name))
        throw new Error(`Another plugin has the name "${plugin.name}"`)
      plugins.push(plugin)
    } catch (cause) {
      throw faultIn(`Cannot load the plugin ${url}`, cause)
    }
  }

  const options = {
    ...senderOptions(EXAMPLE_CHAIN, EXAMPLE_DAO.address, EXAMPLE_DAO),
    t: createTranslator(plugins).t,
  }
  const sources = plugins.map((plugin) => {
    const { name, actions: makers = [], adapters = {} } = plugin
    const onFault = (error: unknown) =>
      console.error(`cw-docket: the plugin ${name} has a fault: ${errorMessage(error)}`)
    const onFailure = (cause: unknown) => {
      throw faultIn(`Cannot use the plugin ${name}`, cause)
    }
    for (const { text, isSlip } of unknownKeys(plugin)) if (isSlip) onFault(text)
    const owner = { name, onFailure, onFault }
    registerAdapters(adapters, owner)
    return pluggedSource({ owner, makers }, options, false)
  })
  // The registry is built only to throw on a key that is used twice.
  buildRegistry([...sources, { name: 'core', actions: getActions(options) }])
  return plugins
}
