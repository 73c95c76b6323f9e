// @vitest-environment happy-dom
import { readFileSync } from 'node:fs'
import { cleanup } from '@testing-library/react'
import { afterEach, expect, test } from 'vitest'
import { readDraft } from '../../../src/core/formats/drafts/readDraft'
import { firstSettings, openEditor } from './editorPage'

afterEach(cleanup)

function sample(name) {
  const { msgs, unfinished, bases } = readDraft(readFileSync(`tests/unit/drafts/samples/${name}`, 'utf8'))
  return { msgs, unfinished, bases }
}

test.each(['v1-file.json', 'v1-bases.json'])(
  '%s opens in the editor, and is saved with all that it held',
  async (name) => {
    const { msgs, unfinished, bases } = sample(name)
    const page = await openEditor(undefined, { msgs, unfinished, bases })
    expect(page.cards()).toHaveLength(msgs.length + unfinished.length)
    expect(page.draft().msgs).toEqual(msgs)
    expect(page.draft().unfinished).toMatchObject(unfinished.map(({ at, key, data }) => ({ at, key, data })))
  },
)

test('the bases of a released draft tell its author’s changes from the chain’s', async () => {
  const settings = firstSettings()
  settings.info.description = 'Newer'
  const page = await openEditor(settings, sample('v1-bases.json'))
  expect(page.updates()).toEqual([{ ...settings.info, name: 'Renamed' }])
  expect(['name', 'description'].map((field) => page.box(`1.data.${field}`).value)).toEqual(['', 'Newer'])
})
