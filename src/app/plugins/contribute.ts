import i18next from 'i18next'
import type { OwningPlugin } from '../../actionBase/guardAction'
import { registerMakers } from '../../actions/plugged/pluggedMakers'
import { registerSchemas } from '../../forms/schemas/registry'
import { registerAdapters } from '../../actions/plugged/registerAdapters'
import type { Plugin } from './Plugin'

/**
 * Adds all of a plugin's parts to the app, or none if one is refused. Gives the function that removes them.
 */
export function contribute(plugin: Plugin, handlers: Omit<OwningPlugin, 'name'>): () => void {
  const { actions = [], adapters = {}, schemas = [], translations = {} } = plugin
  const owner = { name: plugin.name, ...handlers }
  const removers: (() => void)[] = []
  const withdraw = () => removers.splice(0).forEach((remove) => remove())

  try {
    for (const [language, strings] of Object.entries(translations)) {
      i18next.addResourceBundle(language, 'translation', strings, true, false)
    }
    removers.push(registerAdapters(adapters, owner))
    removers.push(registerSchemas(plugin.name, schemas))
    // Last, because this is what makes the pages render again.
    removers.push(registerMakers({ owner, makers: actions }))
  } catch (error) {
    withdraw()
    throw error
  }
  return withdraw
}
