import { meantName, unknownName } from '../../actions/plugged/misspelling'
import { API_VERSION, type Plugin, type PluginSlots } from './Plugin'

const isFunction = (value: unknown) => typeof value === 'function'
const isObject = (value: unknown): value is object =>
  typeof value === 'object' && value !== null && !Array.isArray(value)
const isListOf = (value: unknown, test: (item: unknown) => boolean) =>
  Array.isArray(value) && value.every(test)

const isCheck = (value: unknown) =>
  isObject(value) &&
  'code' in value &&
  'severity' in value &&
  /^(danger|warning|info)$/.test(String(value.severity))
const isView = (value: unknown) => isObject(value) && 'title' in value && 'Component' in value

const SLOTS: (keyof PluginSlots)[] = ['daoPanel', 'treasurySection', 'daoPage']

type Rule = [expected: string, test: (value: unknown) => boolean]

const HOOK: Rule = ['a function', isFunction]

const RULES: Record<Exclude<keyof Plugin, 'name'>, Rule> = {
  apiVersion: ['a whole number', Number.isInteger],
  actions: ['a list of action makers', (value) => isListOf(value, isFunction)],
  adapters: [
    'an object with the lists dao, voting or proposal',
    (value) => isObject(value) && Object.values(value).every((list) => isListOf(list, isObject)),
  ],
  warnings: [
    'a list of checks, each with a code and the severity danger, warning or info',
    (value) => isListOf(value, isCheck),
  ],
  slots: [
    'an object of views, each with a title and a Component',
    (value) => isObject(value) && Object.values(value).every((view) => view === undefined || isView(view)),
  ],
  usePositionWorth: HOOK,
  schemas: ['a list of schemas', (value) => isListOf(value, isObject)],
  translations: [
    'an object of languages',
    (value) => isObject(value) && Object.values(value).every(isObject),
  ],
  exampleAnswers: ['an object', isObject],
  init: HOOK,
  shutdown: HOOK,
  onBlock: HOOK,
  onRevert: HOOK,
}

export function nameOfPlugin(value: unknown): string | undefined {
  const name = isObject(value) && 'name' in value ? value.name : undefined
  return typeof name === 'string' && name ? name : undefined
}

/**
 * Checks a plugin's shape, since one that is loaded at run time was never type-checked. The
 * error names the wrong part.
 */
export function checkPlugin(value: unknown): Plugin {
  if (!nameOfPlugin(value))
    throw new Error('A plugin is an object with a name, and its module’s default export')
  const { apiVersion = 1 } = value as Plugin
  // Check the version first, since a later version may have given a part another shape.
  if (apiVersion > API_VERSION)
    throw new Error(
      `It needs version ${apiVersion} of the plugin API, and this Docket has version ${API_VERSION}`,
    )
  for (const [part, [expected, test]] of Object.entries(RULES)) {
    const given = (value as Record<string, unknown>)[part]
    if (given !== undefined && !test(given)) throw new Error(`"${part}" must be ${expected}`)
  }
  return value as Plugin
}

/**
 * The plugin's keys that Docket does not know. They do no harm, but `isSlip` marks a probable
 * typo of a known key.
 */
export function unknownKeys(plugin: Plugin): { text: string; isSlip: boolean }[] {
  const among = (given: object, what: string, known: string[]) =>
    Object.keys(given)
      .filter((key) => !known.includes(key))
      .map((key) => ({ text: unknownName(key, what, known), isSlip: meantName(key, known) !== undefined }))
  return [
    ...among(plugin, 'a part of a plugin', ['name', ...Object.keys(RULES)]),
    ...among(plugin.slots ?? {}, 'a slot', SLOTS),
    ...among(plugin.adapters ?? {}, 'a kind of adapter', ['dao', 'voting', 'proposal']),
  ]
}
