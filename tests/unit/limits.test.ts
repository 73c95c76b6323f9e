import { randomBytes } from 'node:crypto'
import { readFileSync } from 'node:fs'
import { deflateSync } from 'node:zlib'
import { t } from 'i18next'
import { expect, test } from 'vitest'
import { makeDraft } from '../../src/app/drafts/draft'
import { draftRoute, readDraftLink } from '../../src/app/drafts/draftLink'
import { readDraft, readDraftFile } from '../../src/app/drafts/readDraft'
import { describeRefusal } from '../../src/app/files/Refusal'
import { readImportFile, readImportText } from '../../src/app/sheets/readImport'
import { MAX_JSON_DEPTH } from '../../src/core/cosmos/json'
import { LIMITS, MARKDOWN_LIMITS } from '../../src/core/cosmos/limits'
import { readMessages } from '../../src/core/cosmos/readMessages'
import { startI18n } from '../../src/ui/i18n'
import { ANA, readRows, workbook } from './payments/fixtures'

startI18n()

const msgs = (count) => Array(count).fill({ custom: 1 })
const draft = (content) => makeDraft({ chainId: 'c', dao: 'd' }, content)
const rows = (count) => `${ANA},1,COSM\n`.repeat(count)
const unread = { size: LIMITS.fileBytes + 1, arrayBuffer: () => expect.unreachable() }
const sheet = (xml) => readImportFile(new Blob([workbook({ Pay: xml })]))
const huge = ' '.repeat(LIMITS.unpackedBytes + 1)

test.each([
  ['a large table, unread', () => readImportFile(unread), LIMITS.fileBytes],
  ['a large draft, unread', () => readDraftFile(unread), LIMITS.fileBytes],
  ['long pasted JSON', () => readMessages(huge), LIMITS.textCharacters],
  ['a long pasted table', () => readImportText(huge), LIMITS.textCharacters],
  ['many rows', () => readImportText(rows(LIMITS.rows + 1)), LIMITS.rows],
  ['many columns', () => readImportText('a,'.repeat(LIMITS.columns) + 'a'), LIMITS.columns],
  [
    'a far row in a workbook',
    () => sheet('<row r="1000000"><c r="A1000000"><v>1</v></c></row>'),
    LIMITS.rows,
  ],
  ['a far column in a workbook', () => sheet('<row r="1"><c r="XFD1"><v>1</v></c></row>'), LIMITS.columns],
  ['a workbook that swells', () => sheet(huge), LIMITS.unpackedBytes],
  ['many messages', () => readMessages(JSON.stringify(msgs(LIMITS.messages + 1))), LIMITS.messages],
  [
    'many messages in all',
    () => readMessages(JSON.stringify(Array(2).fill({ msgs: msgs(LIMITS.messages) }))),
    LIMITS.messages,
  ],
  [
    'many actions',
    () => readDraft(JSON.stringify(draft({ msgs: msgs(LIMITS.draftActions + 1) }))),
    LIMITS.draftActions,
  ],
  ['deep JSON', () => readMessages('['.repeat(1_000_000)), MAX_JSON_DEPTH],
  ['a long link', () => readDraftLink('A'.repeat(LIMITS.linkCharacters + 1)), LIMITS.linkCharacters],
  [
    'a draft too long to link',
    () => draftRoute(draft({ title: randomBytes(90_000).toString('hex') })),
    LIMITS.linkCharacters,
  ],
  ['a link that swells', () => readDraftLink(deflateSync(huge).toString('base64url')), LIMITS.unpackedBytes],
])('%s is refused, with the limit', async (_, read, max) => {
  const words = await Promise.resolve()
    .then(read)
    .then(
      () => 'accepted',
      (error) => describeRefusal(error, t),
    )
  expect(words).toContain(` ${max.toLocaleString('en')} `)
})

test('input at the limit is read whole', async () => {
  expect((await readRows(rows(LIMITS.rows))).rows.filter(({ payment }) => payment)).toHaveLength(LIMITS.rows)
  expect(readMessages(JSON.stringify(msgs(LIMITS.messages)))[0].msgs).toHaveLength(LIMITS.messages)
})

test('the manual states every limit', () => {
  const manual = readFileSync('docs/limits.md', 'utf8')
  const figures = [...Object.values(LIMITS), ...Object.values(MARKDOWN_LIMITS), MAX_JSON_DEPTH]
  expect(figures.filter((figure) => !manual.includes(` ${figure.toLocaleString('en')} `))).toEqual([])
})
