import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { memoLine } from '../../../src/core/formats/sheets/memoLine'
import { ANA, readRows } from './fixtures'

const warningsOf = async (heading: string, memo: string) =>
  (await readRows(`address,amount,token,${heading}\n${ANA},9,COSM,${memo}`)).rows[0].warnings.map(
    ({ key }) => key,
  )

test("an exchange's memo is warned of on its row, and stays out of the description", async () => {
  const { rows } = await readRows(readFileSync(new URL('samples/exchange-memo.csv', import.meta.url)))
  expect(rows.map(({ warnings }) => warnings)).toEqual([
    [{ key: 'payments.warning.exchangeMemo', values: { text: '104729331' } }],
    [],
  ])
  expect(rows.map(memoLine)).toEqual([undefined, undefined])
  expect(rows[0].payment).toMatchObject({ amount: '900000000' })
})

test.each([
  ['memo', '7f3a9c21be04'],
  ['Memo/Tag', '104729331'],
])('so is a %s of %s', async (heading, memo) => {
  expect(await warningsOf(heading, memo)).toEqual(['payments.warning.exchangeMemo'])
})

test.each(['March', '2026', 'Invoice 104729331', 'INV-20417', 'Payroll2026'])(
  'the note "%s" is none',
  async (memo) => {
    expect(await warningsOf('memo', memo)).toEqual([])
  },
)
