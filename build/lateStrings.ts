import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { normalizePath, type Plugin } from 'vite'

const SRC = normalizePath(join(import.meta.dirname, '../src'))
const ENGLISH = join(import.meta.dirname, '../locales/en')
const [FIRST, CARDS, LATE] = ['docket-first-strings', 'docket-card-strings', 'docket-late-strings']

/**
 * Sections of the English strings that a proposal's page does not use, or of which it uses only `FIRST_KEYS`.
 */
const LATE_SECTIONS = (
  'abroad approval chainGov claims compose contract control create dao drafts editor export formats gallery home ' +
  'inbox inspect ledger members migration ours packets payments positions proposing refusal remote rules schemas search ' +
  'treasury walletMode'
).split(' ')
const FIRST_KEYS = (
  'dao.(moduleDisabled|noContract|notADao|paused|unknown|unnamed) editor.(choose|leftForFee|noChoices) inbox.title ' +
  'proposing.refund schemas.(add|change|query.open|unusable) walletMode.title ' +
  'actions.\\w+.(about.label|pick) actions.polytoneExecute.listed'
).split(' ')

/** The actions whose component is a script of its own. Their strings come with it. */
const LAZY_CARD = /^actions\/\w+\/(\w+)\/Component\.tsx$/
const lazyCards = () =>
  readdirSync(SRC, { recursive: true, encoding: 'utf8' })
    .map(normalizePath)
    .filter(
      (file) => LAZY_CARD.test(file) && readFileSync(join(SRC, file), 'utf8').includes('export default'),
    )

type Strings = { [name: string]: string | Strings }

function english(): Strings {
  const files = readdirSync(ENGLISH).filter((name) => name.endsWith('.json'))
  return Object.assign(
    {},
    ...files.map((name) => JSON.parse(readFileSync(join(ENGLISH, name), 'utf8')) as Strings),
  )
}

function pick(strings: Strings, isWanted: (key: string) => boolean, prefix = ''): Strings {
  const entries = Object.entries(strings).flatMap(([name, value]): [string, string | Strings][] => {
    if (typeof value === 'string') return isWanted(prefix + name) ? [[name, value]] : []
    const inner = pick(value, isWanted, `${prefix}${name}.`)
    return Object.keys(inner).length > 0 ? [[name, inner]] : []
  })
  return Object.fromEntries(entries)
}

/**
 * Keeps the English strings of other pages, and of lazy cards, out of the site's first script. Every module
 * that names such a string imports it, so a wrong entry in the lists costs bytes and never loses a string.
 */
export function lateStrings(): Plugin {
  const cards = lazyCards()
  const keysIn = (parts: string[]) => `(?!(${FIRST_KEYS.join('|')})\\b)(${parts.join('|')})\\.`
  const late = keysIn(LATE_SECTIONS)
  const ofCards = keysIn(cards.map((file) => file.replace(LAZY_CARD, 'actions.$1')))
  const [isLate, isOfCards] = [new RegExp(`^${late}`), new RegExp(`^${ofCards}`)]
  const [namesLate, namesOfCards] = [new RegExp(`['"\`]${late}`), new RegExp(`['"\`]${ofCards}`)]
  const bundleOf = (key: string) => (isLate.test(key) ? LATE : isOfCards.test(key) ? CARDS : FIRST)

  return {
    name: 'docket-late-strings',
    enforce: 'pre',
    apply: ({ build }, { command }) => command === 'build' && !build?.lib,
    resolveId: {
      filter: { id: new RegExp(`^(${CARDS}|${LATE})$|/locales/en$`) },
      handler: (id, importer) =>
        id === CARDS || id === LATE ? `\0${id}` : importer === `${SRC}/ui/i18n.ts` ? `\0${FIRST}` : undefined,
    },
    load: {
      filter: { id: new RegExp(`^\0(${FIRST}|${CARDS}|${LATE})$`) },
      handler(id) {
        const strings = JSON.stringify(pick(english(), (key) => id === `\0${bundleOf(key)}`))
        if (id === `\0${FIRST}`) return `export default ${strings}`
        // The editor and plugins look up an action's strings by its key, before its card has loaded.
        return `${id === `\0${LATE}` ? `import '${CARDS}'` : ''}
          import i18next from 'i18next'
          import { startI18n } from ${JSON.stringify(`${SRC}/ui/i18n.ts`)}
          startI18n()
          i18next.addResourceBundle('en', 'translation', ${strings}, true, true)`
      },
    },
    transform: {
      filter: { id: /\/src\/.*\.tsx?$/ },
      handler(code, id) {
        if (!id.startsWith(SRC)) return undefined
        // A plugin may use any string, and runs only once runPlugins.ts has loaded.
        const needsLate = namesLate.test(code) || id === `${SRC}/app/plugins/runPlugins.ts`
        const needsCards = namesOfCards.test(code) || cards.includes(id.slice(SRC.length + 1))
        return needsLate || needsCards
          ? { code: `${code}\nimport '${needsLate ? LATE : CARDS}'`, map: null }
          : undefined
      },
    },
  }
}
