import { expect, test } from 'vitest'
import en from '../../../locales/en'
import { matches, PAGES, prose, read } from './pages'

const strings = (tree: object): string[] =>
  Object.values(tree).flatMap((value) => (typeof value === 'string' ? [value] : strings(value)))

/** A placeholder stands for one word. A string that is little else would match anything, and is left out. */
const ON_SCREEN = strings(en)
  .filter((text) => /[a-z]{2}/i.test(text.replace(/{{.*?}}/g, '')))
  .map((text) => {
    const parts = text.split(/{{.*?}}/).map((part) => part.replace(/[.*+?^${}()|[\]\\]/g, '\\$&'))
    return new RegExp(`^${parts.join('\\S+')}$`)
  })

test.each(PAGES)('the words in bold in %s are on the screen', (page) => {
  const bold = matches(prose(page).replace(/\s+/g, ' '), /\*\*(.+?)\*\*/g)
  expect(bold.filter((words) => !ON_SCREEN.some((pattern) => pattern.test(words)))).toEqual([])
})

test('the guide leaves storage keys, headers and markup to the reference', () => {
  const guide = PAGES.filter((page) => page.startsWith('docs/guide/')).map(read)
  expect(guide.join()).toContain('Vote yes')
  expect(guide.join()).not.toMatch(/docket\/v1|Storage|IndexedDB|Content-Security|\bdata-[a-z]/)
})
