import i18next from 'i18next'
import { pluginNameOf } from '../actionBase/guardAction'
import type { AnyActionMaker } from '../actions/plugged/pluggedMakers'
import { checkPlugin, unknownKeys } from '../app/plugins/checkPlugin'
import type { Plugin } from '../app/plugins/Plugin'
import { errorMessage } from '../core/cosmos/errorMessage'
import { stringifyJson } from '../core/cosmos/json'
import { conformanceFailures } from './conformance'
import { loadActions } from './readCards'
import { allScopes, withAnswers } from './scopes'
import { withPlugin } from './withPlugin'

/**
 * Proves on their examples that a plugin's actions hide nothing from a reader. Gives one line for each failure.
 *
 * @example expect(await checkConformance(plugin)).toEqual([])
 */
export function checkConformance(plugin: Plugin): Promise<string[]> {
  return checkMakersAndActions(plugin).catch((error: unknown) => [errorMessage(error)])
}

async function checkMakersAndActions(plugin: Plugin): Promise<string[]> {
  const makers = checkPlugin(plugin).actions ?? []
  const idle = new Set(makers.keys())
  const watched = makers.map((make, index): AnyActionMaker => (options) => {
    const action = make(options)
    if (action) idle.delete(index)
    return action
  })
  const failures = await withPlugin({ ...plugin, actions: watched }, () =>
    withMissingStrings(() => failuresOf(plugin)),
  )
  return [
    ...unknownKeys(plugin).map(({ text }) => text),
    ...failures,
    ...[...idle].map((index) => `actions[${index}] gives null for every example sender`),
  ]
}

async function failuresOf(plugin: Plugin): Promise<string[]> {
  const failures: string[] = []
  // An action is checked again only for a sender for whom its examples give other messages.
  const checked = new Set<string>()
  for (const scope of allScopes().map((one) => withAnswers(one, plugin.exampleAnswers))) {
    for (const loaded of await loadActions(scope)) {
      const { key, examples } = loaded.action
      if (pluginNameOf(loaded.action) !== plugin.name) continue
      const id = key + stringifyJson(examples?.map(loaded.encode))
      if (checked.has(id)) continue
      checked.add(id)
      failures.push(
        ...(await conformanceFailures(scope, loaded, [plugin])).map((failure) => `${key}: ${failure}`),
      )
    }
  }
  return failures
}

/**
 * The failures that `check` gives, and one for each further string that was asked for
 * meanwhile and is not there.
 */
async function withMissingStrings(check: () => Promise<string[]>): Promise<string[]> {
  const missing = new Set<string>()
  const { saveMissing } = i18next.options
  // A string with a default value is optional.
  const note = (_languages: unknown, _namespace: string, key: string, shown: string) =>
    void (shown === key && missing.add(key))
  i18next.options.saveMissing = true
  i18next.on('missingKey', note)
  try {
    const failures = await check()
    const untold = [...missing].filter((key) => !failures.some((failure) => failure.includes(key)))
    return [...failures, ...untold.map((key) => `The string ${key} is missing`)]
  } finally {
    i18next.off('missingKey', note)
    i18next.options.saveMissing = saveMissing
  }
}
