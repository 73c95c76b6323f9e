import { readFileSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { stringifyJson } from '../../../src/core/cosmos/json'
import { ANA, BEN, CY, DEE, GUILD, outcomes, read, readRows, workbook } from './fixtures'

const CLEAN = readFileSync(new URL('samples/payments.csv', import.meta.url), 'utf8')
const GRID = CLEAN.trim()
  .split('\n')
  .map((line) => line.split(','))
const BODY = CLEAN.slice(CLEAN.indexOf('\n') + 1)
const PAID = [
  `${ANA} 1250500000 ucosm`,
  `${BEN} 1 ucosm`,
  `${CY} 42000000000000000000 ${GUILD}`,
  `${DEE} 1500000 ucosm`,
]

const lines = (write, grid = GRID) => grid.map(write).join('\n')
const refusal = (content) => readRows(content).catch((error) => error.code)

describe('a file as people save it gives the same payments', () => {
  test.each(
    Object.entries({
      clean: CLEAN,
      'a byte-order mark': `\uFEFF${CLEAN}`,
      'UTF-16': Buffer.from(`\uFEFF${CLEAN.replaceAll(',', '\t')}`, 'utf16le'),
      'UTF-16, big-endian and unmarked': Buffer.from(CLEAN, 'utf16le').swap16(),
      'a Windows code page': Buffer.from(`Empfänger,Betrag,Währung\n${BODY}`, 'latin1'),
      'mixed line ends': CLEAN.replace('\n', '\r\n').replace('COSM\n', 'COSM\r'),
      'semicolons with decimal commas': CLEAN.replaceAll(',', ';').replaceAll('.', ','),
      'a code fence': `\`\`\`csv\n${CLEAN}\`\`\`\n`,
      'a Markdown table': `| ${GRID[0].join(' | ')} |\n|---|--:|:-:|\n${lines((row) => `| \`${row[0]}\` | ${row[1]} | ${row[2]} |`, GRID.slice(1))}`,
      'a zero byte in a name': lines((row, index) => [index ? 'Ana\0' : 'name', ...row].join()),
      'a sep= line': `sep=;\n${CLEAN.replaceAll(',', ';')}`,
      'grouped thousands': CLEAN.replace('1250.5', '"1,250.50"').replace('1500000', '1\u00A0500\u00A0000'),
      'a title above the header': `Payroll, March 2026\nTreasury,${GUILD}\n\n${CLEAN}`,
      'other names, order and case': `Currency,TOKEN AMOUNT,walletAddress\n${lines((row) => [...row].reverse().join(), GRID.slice(1))}`,
      'names in no known language': `Kenelle,Määrä,Valuutta\n${BODY}`,
      'no header': BODY,
      'no header, in another order': lines(
        ([to, amount, token]) => [amount, token, to].join(),
        GRID.slice(1),
      ),
      'other columns': lines((row, index) =>
        (index ? [index, ...row, '"a, b\nc"', 'false'] : ['Payment no', ...row, 'note', 'paid']).join(),
      ),
      'empty rows': `\n,,\n${CLEAN.replaceAll('\n', '\n\n,,\n')}${',,\n'.repeat(20_000)}`,
      'spaces and quotes': lines((row) => row.map((cell) => ` "${cell}" `).join()),
      'capitals and small letters': CLEAN.replace(ANA, ANA.toUpperCase()).replace('COSM', 'cosm'),
      'spaces between the cells': BODY.replaceAll(',', '   '),
      'the token in the amount': lines(([to, amount, token]) => `${to},${amount} ${token}`, GRID.slice(1)),
      xlsx: workbook({
        Pay: GRID.map(([to, amount, token], index) => [
          to,
          index ? { n: amount.replace('0.000001', '9.9999999999999995E-7') } : amount,
          token,
        ]),
      }),
      'xlsx with a cover sheet': workbook({ Notes: [['Read me']], Pay: [['March'], [], ...GRID] }),
    }),
  )('%s', async (_, content) => {
    expect(await outcomes(content)).toEqual(PAID)
  })
})

test('every row that is not empty is accounted for, by its number', async () => {
  const { above, header, rows } = await readRows(
    `March\n\nto,amount,token\n${ANA},1,COSM\n\nTotal,1,\n${ANA},2,ucosm`,
  )
  expect([above.map(({ number }) => number), header.number]).toEqual([[1], 3])
  expect(rows.map(({ row, payment, warnings }) => [row.number, Boolean(payment), warnings])).toEqual([
    [4, true, []],
    [6, false, []],
    [7, true, [{ key: 'payments.warning.repeat', values: { row: 4 } }]],
  ])
})

test('a faulty first row is an error, and is not taken for a header', async () => {
  expect(await outcomes(`${ANA},,COSM\n${BODY}`)).toEqual(['empty', ...PAID])
  expect(await outcomes(`later,TBD,\n${BODY}`)).toEqual(['character,noToken', ...PAID])
  expect(await outcomes(`ask her,soon,COSM\n${BODY}`)).toEqual(['character,notANumber', ...PAID])
  expect(await outcomes(`Ana,5,COSM\n${BODY}`)).toEqual(['character', ...PAID])
})

test('a workbook offers all of its sheets', async () => {
  const { tables } = await read(workbook({ Notes: [['Hi']], March: GRID, April: GRID }))
  expect(tables.map(({ name }) => name)).toEqual(['March', 'April', 'Notes'])
})

test.each([
  ['', 'noRows'],
  ['recipient,amount,token\n', 'noRows'],
  ['ana,5,COSM', 'noColumn.recipient'],
  [`${ANA},COSM`, 'noColumn.amount'],
  [`${ANA},1,000,COSM`, 'severalColumns.amount'],
  [`to,total,value\n${ANA},1,2`, 'severalColumns.amount'],
  [`${ANA},${BEN},1,COSM`, 'severalColumns.recipient'],
  [`${ANA},1,COSM,"open\n${BEN},2,COSM`, 'quotes'],
  [`${ANA},1,COSM,"\n${BEN},2,COSM,"`, 'quotes'],
  [Buffer.from([0xd0, 0xcf, 0x11, 0xe0, 0]), 'oldWorkbook'],
  [workbook({ Pay: GRID }).subarray(0, 300), 'workbook'],
  [Buffer.from('[{"custom":"Zürich"}]', 'latin1'), 'encoding'],
])('refuses what it cannot read, by name (%#)', async (content, code) => {
  expect(await refusal(content)).toBe(code)
})

test('a JSON list keeps false and every digit', async () => {
  const list = '[{"custom":{"open":false,"id":9007199254740993}}]'
  const [{ msgs }] = (await read(Buffer.from(`\uFEFF${list}`, 'utf16le'))).groups
  expect(stringifyJson(msgs)).toBe(list)
})
