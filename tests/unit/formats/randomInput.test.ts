import { readFileSync } from 'node:fs'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { makeDraft } from '../../../src/core/formats/drafts/draft'
import { readDraftLink, toDraftLink } from '../../../src/core/formats/drafts/draftLink'
import { readDraftFile } from '../../../src/core/formats/drafts/readDraft'
import { Refusal } from '../../../src/core/formats/Refusal'
import { formatAmount, parseAmount, toDecimalText } from '../../../src/core/cosmos/amount'
import { JsonError, parseJson, stringifyJson } from '../../../src/core/cosmos/json'
import { LimitError } from '../../../src/core/cosmos/limits'
import { ShapeError } from '../../../src/core/cosmos/readMessages'
import { ANA, BEN, outcomes, read as readAny, readRows, workbook } from '../payments/fixtures'

const holds = (arbitrary, check, numRuns = 300) =>
  fc.assert(
    fc.asyncProperty(arbitrary, async (value) => void (await check(value))),
    { seed: 8, numRuns },
  )

const readMessages = async (text) => (await readAny(text)).groups

const DRAFT = readFileSync('tests/unit/drafts/samples/v1-file.json')
const TABLE = readFileSync('tests/unit/payments/samples/payments.csv')
const uint128 = fc.bigInt(1n, 2n ** 128n - 1n)
const anyText = fc.string({ unit: 'binary' })

/** `bytes` with a few stretches replaced, mostly by characters that mean something to a parser. */
function damaged(bytes) {
  const filler = fc.oneof(fc.constantFrom(...'"{}[],:;\n\t\\e-.0', 'null', ''), anyText)
  return fc
    .array(fc.tuple(fc.nat(bytes.length), fc.nat(6), filler), { minLength: 1, maxLength: 3 })
    .map((edits) =>
      edits.reduce(
        (all, [at, cut, text]) =>
          Buffer.concat([all.subarray(0, at), Buffer.from(text), all.subarray(at + cut)]),
        bytes,
      ),
    )
}

/** Anything but a refusal that the page has words for fails the test. */
async function unlessRefused(read) {
  try {
    return await read()
  } catch (error) {
    if (![Refusal, JsonError, ShapeError, LimitError].some((kind) => error instanceof kind)) throw error
  }
}

test('messages: any JSON and any integer come through unchanged', () =>
  holds(fc.tuple(fc.json(), uint128), async ([json, id]) => {
    const text = `[{"custom":{"id":${id},"value":${json}}}]`
    expect(stringifyJson((await readMessages(text))[0].msgs)).toBe(text)
  }))

test('messages: damaged text is refused, or gives messages that read the same again', () =>
  holds(fc.oneof(damaged(DRAFT).map(String), fc.json()), async (text) => {
    for (const { msgs } of (await unlessRefused(() => readMessages(text))) ?? []) {
      expect((await readMessages(stringifyJson(msgs)))[0].msgs).toEqual(msgs)
    }
  }))

test('amounts: base units survive being shown and typed', () =>
  holds(fc.tuple(uint128, fc.nat(38)), ([amount, decimals]) => {
    expect(parseAmount(toDecimalText(amount, decimals), decimals)).toEqual({ amount: `${amount}` })
  }))

test('amounts: text is accepted only as the very number that it spells', () =>
  holds(
    fc.string({ unit: fc.constantFrom(...'0012359.., -e'), maxLength: 12 }),
    (text) => {
      const { amount } = parseAmount(text, 6)
      if (amount === undefined) return
      const [whole, fraction = ''] = text.trim().split('.')
      expect(BigInt(amount) * 10n ** BigInt(fraction.length)).toBe(BigInt(whole + fraction) * 10n ** 6n)
    },
    1000,
  ))

test('amounts: in a table from any locale, each is exact or is asked about', () => {
  const amount = fc
    .tuple(fc.bigInt(1n, 9_999_999n), fc.nat(6))
    .map(([digits, zeros]) => digits * 10n ** BigInt(zeros))
  return holds(
    fc.tuple(
      fc.array(amount, { minLength: 1, maxLength: 4 }),
      fc.constantFrom('en', 'de', 'fr', 'de-CH', 'en-IN'),
    ),
    async ([amounts, locale]) => {
      const read = await outcomes(
        amounts.map((one) => `${ANA}\t${formatAmount(one, 6, locale)}\tCOSM`).join('\n'),
      )
      amounts.forEach((one, index) => expect([`${ANA} ${one} ucosm`, 'ambiguous']).toContain(read[index]))
    },
  )
})

test('links: any draft comes back, and a changed link never gives another', () =>
  holds(
    fc.tuple(anyText, fc.json(), fc.nat(), fc.constantFrom(...'Az09-_%')),
    async ([title, json, place, character]) => {
      const draft = makeDraft({ chainId: 'c', dao: 'd' }, { title, msgs: [{ custom: [parseJson(json)] }] })
      const payload = await toDraftLink(draft)
      expect(await readDraftLink(payload)).toEqual(draft)
      const changed = [...payload].with(place % payload.length, character).join('')
      expect((await unlessRefused(() => readDraftLink(changed))) ?? draft).toEqual(draft)
    },
    100,
  ))

test('files: a damaged draft is refused, or can be exported and opened again', () =>
  holds(damaged(DRAFT), async (bytes) => {
    const draft = await unlessRefused(() => readDraftFile(new Blob([bytes])))
    if (draft) expect(await readDraftFile(new Blob([stringifyJson(draft)]))).toEqual(draft)
  }))

test('files: a damaged table is refused, or loses no address from sight', () =>
  holds(damaged(TABLE), async (bytes) => {
    const read = await unlessRefused(() => readRows(bytes))
    if (!read) return
    const shown = JSON.stringify([read.above, read.header, read.rows.map(({ row }) => row)])
    for (const address of [ANA, BEN].filter((one) => bytes.includes(one))) expect(shown).toContain(address)
    for (const { payment, faults } of read.rows) expect(Boolean(payment)).toBe(faults.length === 0)
  }))

test('files: a damaged workbook is refused, or gives its one payment', () =>
  holds(
    damaged(workbook({ Pay: [[ANA, { n: '1.5' }, 'COSM']] })),
    async (bytes) => {
      const read = (await unlessRefused(() => outcomes(bytes))) ?? []
      expect(read.filter((result) => result.includes(' ') && result !== `${ANA} 1500000 ucosm`)).toEqual([])
    },
    150,
  ))
