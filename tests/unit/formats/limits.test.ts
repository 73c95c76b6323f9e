import { randomBytes } from 'node:crypto'
import { readFileSync } from 'node:fs'
import { deflateSync } from 'node:zlib'
import { t } from 'i18next'
import { expect, test } from 'vitest'
import { makeDraft } from '../../../src/core/formats/drafts/draft'
import { readDraftLink, toDraftLink } from '../../../src/core/formats/drafts/draftLink'
import { readDraft, readDraftFile } from '../../../src/core/formats/drafts/readDraft'
import { describeRefusal } from '../../../src/app/files/describeRefusal'
import { readBytes } from '../../../src/core/formats/readFile'
import { MAX_JSON_DEPTH } from '../../../src/core/cosmos/json'
import { LIMITS, MARKDOWN_LIMITS } from '../../../src/core/cosmos/limits'
import { startI18n } from '../../../src/ui/i18n'
import { ANA, read, readRows, workbook } from '../payments/fixtures'

startI18n()

const msgs = (count) => Array(count).fill({ custom: 1 })
const draft = (content) => makeDraft({ chainId: 'c', dao: 'd' }, content)
const rows = (count) => `${ANA},1,COSM\n`.repeat(count)
const unread = { size: LIMITS.fileBytes + 1, arrayBuffer: () => expect.unreachable() }
const sheet = (xml) => read(workbook({ Pay: xml }))
const huge = ' '.repeat(LIMITS.unpackedBytes + 1)

test.each([
  ['a large table, unread', () => readBytes(unread), LIMITS.fileBytes],
  ['a large draft, unread', () => readDraftFile(unread), LIMITS.fileBytes],
  ['long pasted JSON', () => read(huge), LIMITS.textCharacters],
  ['a long pasted table', () => read(huge), LIMITS.textCharacters],
  ['many rows', () => read(rows(LIMITS.rows + 1)), LIMITS.rows],
  ['many columns', () => read('a,'.repeat(LIMITS.columns) + 'a'), LIMITS.columns],
  [
    'a far row in a workbook',
    () => sheet('<row r="1000000"><c r="A1000000"><v>1</v></c></row>'),
    LIMITS.rows,
  ],
  ['a far column in a workbook', () => sheet('<row r="1"><c r="XFD1"><v>1</v></c></row>'), LIMITS.columns],
  ['a workbook that swells', () => sheet(huge), LIMITS.unpackedBytes],
  ['many messages', () => read(JSON.stringify(msgs(LIMITS.messages + 1))), LIMITS.messages],
  [
    'many messages in all',
    () => read(JSON.stringify(Array(2).fill({ msgs: msgs(LIMITS.messages) }))),
    LIMITS.messages,
  ],
  [
    'many actions',
    () => readDraft(JSON.stringify(draft({ msgs: msgs(LIMITS.draftActions + 1) }))),
    LIMITS.draftActions,
  ],
  ['deep JSON', () => read('['.repeat(1_000_000)), MAX_JSON_DEPTH],
  ['a long link', () => readDraftLink('A'.repeat(LIMITS.linkCharacters + 1)), LIMITS.linkCharacters],
  [
    'a draft too long to link',
    () => toDraftLink(draft({ title: randomBytes(90_000).toString('hex') })),
    LIMITS.linkCharacters,
  ],
  [
    'a link that swells',
    () => readDraftLink(deflateSync(huge).toString('base64url')),
    LIMITS.unpackedLinkBytes,
  ],
])('%s is refused, with the limit', async (_, attempt, max) => {
  const words = await Promise.resolve()
    .then(attempt)
    .then(
      () => 'accepted',
      (error) => describeRefusal(error, t),
    )
  expect(words).toContain(` ${max.toLocaleString('en')} `)
})

test('input at the limit is read whole', async () => {
  expect((await readRows(rows(LIMITS.rows))).rows.filter(({ payment }) => payment)).toHaveLength(LIMITS.rows)
  expect((await read(JSON.stringify(msgs(LIMITS.messages)))).groups[0].msgs).toHaveLength(LIMITS.messages)
})

test('the manual states every limit', () => {
  const manual = readFileSync('docs/limits.md', 'utf8')
  const figures = [...Object.values(LIMITS), ...Object.values(MARKDOWN_LIMITS), MAX_JSON_DEPTH]
  expect(figures.filter((figure) => !manual.includes(` ${figure.toLocaleString('en')} `))).toEqual([])
})
