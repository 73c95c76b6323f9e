// @vitest-environment happy-dom
import { readFileSync } from 'node:fs'
import { beforeEach, expect, test } from 'vitest'
import { DraftStore } from '../../../src/app/drafts/DraftStore'
import { OpenDraft } from '../../../src/app/drafts/OpenDraft'
import { parseJson } from '../../../src/core/cosmos/json'

const sample = (name) => readFileSync(`tests/unit/drafts/samples/${name}`, 'utf8')
const HOME = { chainId: 'chain', dao: 'dao' }
const titled = (title) => ({ title, description: '', msgs: [] })
const titles = (home = HOME) =>
  new DraftStore(home)
    .list()
    .map(({ draft }) => draft?.title)
    .sort()

function newTab(home = HOME) {
  sessionStorage.clear()
  return OpenDraft.resume(new DraftStore(home))
}

beforeEach(() => localStorage.clear())

test('the stored sample opens', () => {
  for (const [key, text] of Object.entries(JSON.parse(sample('v1-storage.json'))))
    localStorage.setItem(key, text)
  const expected = parseJson(sample('v1-file.json'))
  expect(newTab(expected)).toMatchObject({ draft: expected, origin: 'file', storedIn: 'browser' })
})

test('each chain and DAO has its own drafts, and a blank one is not kept', () => {
  const tab = newTab()
  tab.save(titled('Mine'))
  expect([titles(), titles({ ...HOME, dao: 'dao2' }), titles({ ...HOME, chainId: 'other' })]).toEqual([
    ['Mine'],
    [],
    [],
  ])
  tab.save(titled(''))
  expect(titles()).toEqual([])
})

test('two tabs that edit one draft end with both versions, and one that only looks makes no copy', () => {
  const first = newTab()
  first.save(titled('Start'))
  const [second, idle] = [newTab(), newTab()]
  second.save(titled('Second'))
  idle.save(titled('Start'))
  first.save(titled('First'))
  first.save(titled('First again'))
  expect(titles()).toEqual(['First again', 'Second'])
  expect([first.forked, second.forked, idle.forked]).toEqual([true, false, false])
})

test.each([
  ['before', 1000, ['Mine']],
  ['after', 3000, ['Mine', 'Shared']],
])('a tab that had no room reloads, and the shared version is from %s its own', (_, savedAt, expected) => {
  const key = 'docket/v1/drafts/chain/dao/a'
  const stored = (title, savedAt) => JSON.stringify({ version: 1, ...HOME, ...titled(title), savedAt })
  sessionStorage.clear()
  sessionStorage.setItem(key, stored('Mine', 2000))
  localStorage.setItem(key, stored('Shared', savedAt))
  const reloaded = OpenDraft.resume(new DraftStore(HOME), 'a')
  expect([reloaded.draft.title, reloaded.forked]).toEqual(['Mine', expected.length > 1])
  expect(titles()).toEqual(expected)
})

test('proposing a draft leaves what another tab has made of it', () => {
  const first = newTab()
  first.save(titled('Start'))
  newTab().save(titled('Second'))
  first.discard()
  first.save(titled('Late'))
  expect(titles()).toEqual(['Second'])
})

test('a draft that is damaged or from a later release is listed and never written over', () => {
  const texts = { a: '{"version":1,"cha', b: '{"version":2}' }
  for (const [id, text] of Object.entries(texts))
    localStorage.setItem(`docket/v1/drafts/chain/dao/${id}`, text)
  newTab().save(titled('New'))
  expect(
    new DraftStore(HOME)
      .list()
      .filter(({ draft }) => !draft)
      .map(({ text }) => text),
  ).toEqual(Object.values(texts))
  expect(titles()).toContain('New')
})
