import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import en from '../../../locales/en'
import { LANGUAGES, localeOf, preferredLanguage } from '../../../src/app/language/languages'
import { PROJECT_DIR } from '../../../src/cli/paths'

const PLURAL = /_(one|two|few|many|other)$/

const read = (...path) => readFileSync(join(PROJECT_DIR, ...path), 'utf8')
const placeholders = (text) => [...new Set(text.match(/{{.*?}}/g))].sort()

function flatten(tree, prefix = '') {
  return Object.entries(tree).flatMap(([key, value]) =>
    typeof value === 'string' ? [[prefix + key, value]] : flatten(value, `${prefix}${key}.`),
  )
}

const english = Object.fromEntries(flatten(en))

/** Each key that a language needs, with the English string that it translates. */
function required(code) {
  const forms = new Intl.PluralRules(code).resolvedOptions().pluralCategories
  return Object.entries(english).flatMap(([key, text]) => {
    if (!PLURAL.test(key)) return [[key, text]]
    const stem = key.replace(PLURAL, '')
    return forms.map((form) => [`${stem}_${form}`, english[`${stem}_${form}`] ?? english[`${stem}_other`]])
  })
}

test('every folder in locales is a language on offer', () => {
  const files = LANGUAGES.map(({ code }) => code)
  expect(readdirSync(join(PROJECT_DIR, 'locales')).sort()).toEqual(files.sort())
})

describe.each(LANGUAGES)('$code', async ({ code, load }) => {
  const bundle = (await load?.())?.default ?? en
  const strings = Object.fromEntries(flatten(bundle))
  const sources = Object.fromEntries(required(code))

  test('loads all of its files, and no section stands in two of them', () => {
    const files = readdirSync(join(PROJECT_DIR, 'locales', code)).filter((name) => name.endsWith('.json'))
    const sections = files.flatMap((name) => Object.keys(JSON.parse(read('locales', code, name))))
    expect(sections.sort()).toEqual(Object.keys(bundle).sort())
  })

  test('has every key, in its own plural forms, and no other', () => {
    expect(Object.keys(strings).sort()).toEqual(Object.keys(sources).sort())
  })

  test('keeps every placeholder with its format', () => {
    const byKey = (texts) =>
      Object.fromEntries(Object.keys(sources).map((key) => [key, placeholders(texts[key] ?? '')]))
    expect(byKey(strings)).toEqual(byKey(sources))
  })

  test('has no empty string', () => {
    expect(Object.keys(strings).filter((key) => strings[key].trim() === '')).toEqual([])
  })
})

test('every key that the source spells out exists in English', () => {
  const known = new Set(Object.keys(english).map((key) => key.replace(PLURAL, '')))
  const used = readdirSync(join(PROJECT_DIR, 'src'), { recursive: true, encoding: 'utf8' })
    // The example plugins bring their own.
    .filter((file) => /(?<!\.test)\.tsx?$/.test(file) && !file.startsWith('plugins'))
    .map((file) => read('src', file).replace(/\/\*\*[^]*?\*\//g, ''))
    .flatMap((source) => [...source.matchAll(/(?:\bt\(\s*'|<Sentence\s+id=")([\w.]+)['"]/g)])
    .map(([, key]) => key)

  expect(used).toEqual(expect.arrayContaining(['language.label', 'proposal.by']))
  expect(used.filter((key) => !known.has(key))).toEqual([])
})

test.each([
  [undefined, ['es-MX', 'en'], 'es', 'es-MX'],
  [undefined, ['de-DE', 'zh-CN', 'en'], 'zh', 'zh-CN'],
  [undefined, ['de-DE'], 'en', 'en'],
  [undefined, ['en-US@posix'], 'en', 'en'],
  [undefined, [], 'en', 'en'],
  ['en', ['es-ES', 'en-GB'], 'en', 'en-GB'],
  ['es', ['en-US'], 'es', 'es'],
  ['klingon', ['zh'], 'zh', 'zh'],
])(
  'the choice %s in a browser that asks for %j gives %s, with the numbers of %s',
  (chosen, tags, code, locale) => {
    const language = preferredLanguage(chosen, tags)
    expect([language.code, localeOf(language, tags)]).toEqual([code, locale])
  },
)
