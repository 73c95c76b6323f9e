import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { fitToDefaults } from '../../../src/editor/fitToDefaults'
import { draftRoute } from '../../../src/app/drafts/draftRoute'
import { readDraftLink } from '../../../src/core/formats/drafts/draftLink'
import { readDraft, readDraftFile } from '../../../src/core/formats/drafts/readDraft'
import { parseJson, stringifyJson } from '../../../src/core/cosmos/json'

/** The samples are what version 1 wrote. Never change them: every release must open them as they are. */
const sample = (name) => readFileSync(new URL(`samples/${name}`, import.meta.url), 'utf8')
const FILE = sample('v1-file.json')
const payloadOf = (route) => route.trim().split('?draft=')[1]
const MINIMAL = { version: 1, chainId: 'c', dao: 'd', title: 't', description: '', msgs: [] }

test('the sample file and link open, with every field and digit', async () => {
  for (const draft of [
    await readDraftFile(new Blob([FILE])),
    await readDraftLink(payloadOf(sample('v1-link.txt'))),
  ]) {
    expect(draft).toEqual(parseJson(FILE))
    expect(stringifyJson(draft.msgs[2])).toBe(
      '{"custom":{"schedule":{"id":9007199254740993,"repeat":false}}}',
    )
  }
})

test('a link gives back its draft, and a link that is cut anywhere gives nothing', async () => {
  const payload = payloadOf(await draftRoute(readDraft(FILE)))
  expect(await readDraftLink(payload)).toEqual(parseJson(FILE))
  for (let length = 0; length < payload.length; length += length < payload.length - 12 ? 37 : 1) {
    await expect(readDraftLink(payload.slice(0, length))).rejects.toMatchObject({ code: 'damagedLink' })
  }
})

test('the documented fields are enough, in a file or in a plain link, with messages in plain form', async () => {
  const call = (msg) => ({ wasm: { execute: { contract_addr: 'a', msg, funds: [] } } })
  const text = JSON.stringify({ ...MINIMAL, msgs: [call({ open: false })], later: 'ignored' })
  const expected = { ...MINIMAL, msgs: [call(btoa('{"open":false}'))] }
  expect(await readDraftFile(new Blob([Buffer.from(`\uFEFF${text}`, 'utf16le')]))).toEqual(expected)
  expect(await readDraftLink(Buffer.from(text).toString('base64url'))).toEqual(expected)
})

test.each([
  [{ version: 2 }, { code: 'newerDraft' }],
  [{ version: undefined }, { code: 'notADraft' }],
  [{ dao: undefined }, { values: { path: 'dao' } }],
  [{ title: 5 }, { values: { path: 'title' } }],
  [{ msgs: undefined }, { values: { path: 'msgs' } }],
  [{ msgs: [{ bank: { send: {} } }] }, { fault: { path: 'msgs[0].bank.send.to_address' } }],
  [{ options: [{ msgs: {} }] }, { values: { path: 'options[0].msgs' } }],
  [{ options: Array(21).fill({ msgs: [] }) }, { code: 'tooManyOptions' }],
  [{ unfinished: [{ at: -1, key: 'spend' }] }, { values: { path: 'unfinished[0].at' } }],
  [{ unfinished: [{ at: 0, key: 'spend', data: 'a' }] }, { values: { path: 'unfinished[0].data' } }],
  [
    { unfinished: [{ at: 0, key: 'spend', data: JSON.parse('{"a":[{"__proto__":{}}]}') }] },
    { values: { path: 'unfinished[0].data' } },
  ],
])('a faulty draft is refused with the place (%#)', async (change, error) => {
  await expect(readDraftFile(new Blob([JSON.stringify({ ...MINIMAL, ...change })]))).rejects.toMatchObject(
    error,
  )
})

test('form state keeps what fits the action of today, and false stays false', () => {
  const defaults = { open: true, asText: true, rows: [], note: null, count: 1, added: 'new', to: '' }
  const saved = { open: false, asText: 'false', rows: 'none', note: 'kept', count: '1x', to: { a: 1 } }
  expect(fitToDefaults(saved, defaults)).toEqual({
    open: false,
    asText: false,
    rows: [],
    note: 'kept',
    count: '1x',
    added: 'new',
    to: '',
  })
})
