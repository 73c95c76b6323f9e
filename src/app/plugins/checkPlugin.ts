import type { Plugin } from './Plugin'

const isFunction = (value: unknown) => typeof value === 'function'
const isObject = (value: unknown): value is object =>
  typeof value === 'object' && value !== null && !Array.isArray(value)
const isListOf = (value: unknown, test: (item: unknown) => boolean) =>
  Array.isArray(value) && value.every(test)

type Rule = [expected: string, test: (value: unknown) => boolean]

const HOOK: Rule = ['a function', isFunction]

const RULES: Record<Exclude<keyof Plugin, 'name'>, Rule> = {
  actions: ['a list of action makers', (value) => isListOf(value, isFunction)],
  adapters: [
    'an object with the lists dao, voting or proposal',
    (value) => isObject(value) && Object.values(value).every((list) => isListOf(list, isObject)),
  ],
  warnings: ['a list of checks', (value) => isListOf(value, isObject)],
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

/** A plugin that is loaded at run time has met no type checker. The error names the part that is wrong. */
export function checkPlugin(value: unknown): Plugin {
  if (!nameOfPlugin(value))
    throw new Error('A plugin is an object with a name, and its module’s default export')
  for (const [part, [expected, test]] of Object.entries(RULES)) {
    const given = (value as Record<string, unknown>)[part]
    if (given !== undefined && !test(given)) throw new Error(`"${part}" must be ${expected}`)
  }
  return value as Plugin
}
