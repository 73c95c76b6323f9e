import { expect, test } from 'vitest'
import { ANA, GUILD, outcomes, readRows, TOKENS, workbook } from './fixtures'

const short = (results) => results.map((result) => result.replace(`${ANA} `, '').replace(/ \S+$/, ''))
const table = (delimiter, rows) =>
  [['to', 'amount', 'token'], ...rows.map((row) => [ANA, ...row])]
    .map((row) => row.map((cell) => `"${cell}"`).join(delimiter))
    .join('\n')
const amounts = async (delimiter, texts, answers?) =>
  short(
    await outcomes(
      table(
        delimiter,
        texts.map((text) => [text, 'COSM']),
      ),
      answers,
    ),
  )
const named = async (amount, token, answers?) =>
  short(await outcomes(table(',', [[amount, token]]), answers))[0]

test.each([
  [',', ['1,000'], ['ambiguous']],
  [',', ['1,000', '2.5'], ['ambiguous', '2500000']],
  [';', ['1,000', '2,5'], ['ambiguous', '2500000']],
  [';', ['1.000', '2,5'], ['ambiguous', '2500000']],
  [';', ['1.234'], ['ambiguous']],
  ['\t', ['1.234'], ['ambiguous']],
  [',', ['1.234'], ['1234000']],
  [';', ['1,234', '2,5', '0,125', '1.000,25'], ['1234000', '2500000', '125000', '1000250000']],
  [';', ['1,5', '2.5'], ['otherMark', '2500000']],
  [',', ['1,000,000', "1'000.5", '1,00,000'], ['1000000000000', '1000500000', '100000000000']],
  [
    ',',
    ['0.0000001', '', '-1', '0', 'false', '1 2', '$5'],
    ['tooPrecise', 'empty', 'negative', 'positive', 'notANumber', 'separator', 'notANumber'],
  ],
])('with %j between cells, %j reads as %j', async (delimiter, texts, expected) => {
  expect(await amounts(delimiter, texts)).toEqual(expected)
})

test('the author settles the decimal mark', async () => {
  expect(await amounts(';', ['1,000', '1.000', '1,5'], { mark: '.' })).toEqual([
    '1000000000',
    '1000000',
    'otherMark',
  ])
  expect(await amounts(';', ['1,000', '1.000', '1,5'], { mark: ',' })).toEqual([
    '1000000',
    '1000000000',
    '1500000',
  ])
})

test('an amount that an unquoted comma has cut is never paid silently', async () => {
  expect(await outcomes(`to,token,amount\n${ANA},COSM,1,000`)).toEqual(['extraCells'])
  const { rows } = await readRows(`to,token,amount,note\n${ANA},COSM,1,000`)
  expect(rows[0].warnings).toEqual([{ key: 'payments.warning.split', values: { text: '1,000' } }])
})

test.each([
  ['4.90185E+21', 'rounded'],
  ['1.23E+02', 'rounded'],
  ['1.2345E+04', '12345'],
  ['4901849977581590000000', 'rounded'],
  ["'4901849977581590000000", '4901849977581590000000'],
  ['4901849977581594372686', '4901849977581594372686'],
  ['5000000000000000000000', '5000000000000000000000'],
])('%s base units as text: %s', async (text, expected) => {
  expect(await named(text, 'ugrant')).toBe(expected)
})

test.each([
  ['1.1000000000000001', '1100000000000000000'],
  ['1.234', '1234000000000000000'],
  ['1E-7', '100000000000'],
  ['4.9018499775815901E+21', 'rounded'],
  ['1.12345678901234', 'rounded'],
  ['0.30000000000000004', '300000000000000000'],
  [`${26 * 20.2}`, '525200000000000000000'],
  [`${1 / 3}`, 'rounded'],
])('%s GUILD as a number in a workbook: %s', async (n, expected) => {
  expect(short(await outcomes(workbook({ Pay: [[ANA, { n }, 'GUILD']] })))).toEqual([expected])
})

test('one symbol for two denoms is an error that names both', async () => {
  const { rows } = await readRows(`${ANA},5,USDC`)
  expect(rows[0].faults).toEqual([
    { key: 'payments.fault.ambiguousToken', values: { name: 'USDC', denoms: 'uusdc, ibc/27AB' } },
  ])
})

test('a symbol counts whole tokens, a plain denom base units, and anything else is asked', async () => {
  expect([await named('5', 'COSM'), await named('5', 'ucosm'), await named('1.5', 'ucosm')]).toEqual([
    '5000000',
    '5',
    'tooPrecise',
  ])
  expect([await named('5', GUILD), await named('5', 'ibc/27AB')]).toEqual(['units', 'units'])
  expect(await named('5', 'ibc/27AB', { units: 'whole' })).toBe('5000000')
  expect(await named('5', GUILD, { units: 'base' })).toBe('5')
})

test('a token is never assumed, and an answer does not override a row', async () => {
  const token = TOKENS[0]
  expect([await named('5', ''), await named('5', '', { token })]).toEqual(['noToken', '5000000'])
  expect(await outcomes(`${ANA},5,ATOM`, { token })).toEqual(['unknownToken'])
  expect(await named('5 GUILD', 'COSM')).toBe('tokensDiffer')
})

test('the header of the amounts may name the token, and the units', async () => {
  expect(short(await outcomes(`to,Amount (COSM)\n${ANA},5`))).toEqual(['5000000'])
  expect(short(await outcomes(`to,Amount (ucosm),token\n${ANA},5,COSM`))).toEqual(['units'])
  expect(short(await outcomes(`to,Amount in base units,token\n${ANA},5,COSM`))).toEqual(['5'])
})

test('a value in dollars is never paid as tokens', async () => {
  expect(short(await outcomes(`to,USD value,Qty,token\n${ANA},90,5,COSM`))).toEqual(['5000000'])
  await expect(outcomes(`to,Amount (USD),token\n${ANA},90,COSM`)).rejects.toMatchObject({
    code: 'moneyColumn',
  })
})
