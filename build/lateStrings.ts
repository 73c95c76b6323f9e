import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { normalizePath, type Plugin } from 'vite'

const SRC = normalizePath(join(import.meta.dirname, '../src'))
const ENGLISH = join(import.meta.dirname, '../locales/en')
const [FIRST, LATE] = ['docket-first-strings', 'docket-late-strings']

/** Sections of the English strings that a proposal's page does not use. */
const LATE_SECTIONS = (
  'abroad approval claims compose contract control create drafts export formats gallery home inspect ledger members ours ' +
  'payments positions refusal remote rules search treasury'
).split(' ')
const NAMES_ONE = new RegExp(`['"\`](${LATE_SECTIONS.join('|')})\\.`)

function sections(isLate: boolean): string {
  const all = readdirSync(ENGLISH)
    .filter((name) => name.endsWith('.json'))
    .flatMap((name) => Object.entries(JSON.parse(readFileSync(join(ENGLISH, name), 'utf8')) as object))
  return JSON.stringify(Object.fromEntries(all.filter(([name]) => LATE_SECTIONS.includes(name) === isLate)))
}

/**
 * Keeps other pages' English strings out of the site's first script. Each module that names one of them imports them,
 * so a wrong entry in the list costs bytes, and never a string.
 */
export function lateStrings(): Plugin {
  return {
    name: 'docket-late-strings',
    enforce: 'pre',
    apply: ({ build }, { command }) => command === 'build' && !build?.lib,
    resolveId: {
      filter: { id: new RegExp(`^${LATE}$|/locales/en$`) },
      handler: (id, importer) =>
        id === LATE ? `\0${LATE}` : importer === `${SRC}/ui/i18n.ts` ? `\0${FIRST}` : undefined,
    },
    load: {
      filter: { id: new RegExp(`^\0(${FIRST}|${LATE})$`) },
      handler: (id) =>
        id === `\0${FIRST}`
          ? `export default ${sections(false)}`
          : `import i18next from 'i18next'
             import { startI18n } from ${JSON.stringify(`${SRC}/ui/i18n.ts`)}
             startI18n()
             i18next.addResourceBundle('en', 'translation', ${sections(true)}, true, true)`,
    },
    transform: {
      filter: { id: /\/src\/.*\.tsx?$/ },
      // A plugin may use any string, and runs only once runPlugins.ts has loaded.
      handler: (code, id) =>
        id.startsWith(SRC) && (NAMES_ONE.test(code) || id === `${SRC}/app/plugins/runPlugins.ts`)
          ? { code: `${code}\nimport '${LATE}'`, map: null }
          : undefined,
    },
  }
}
