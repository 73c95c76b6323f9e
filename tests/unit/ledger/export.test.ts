import Papa from 'papaparse'
import { expect, test } from 'vitest'
import { toCsv } from '../../../src/app/sheets/toCsv'
import { ledgerRows } from '../../../src/core/ledger/ledgerRows'

const token = (denom, symbol, decimals, verified = false) => ({
  type: 'cw20',
  denom,
  symbol,
  decimals,
  verified,
})
const tokens = [
  token('a', 'COSM', 6, true),
  token('b', 'BUILD', 6),
  token('c', 'COSM', 6),
  token('d', 'WEI', 18),
]

function exported(...rows) {
  const movements = rows.map(([denom, amount, category = 'spending', more = {}]) => ({
    category,
    lines: [
      {
        kind: 'transfer',
        hash: 'AB',
        height: 5,
        account: 'dao',
        token: { type: 'cw20', denom },
        amount,
        ...more,
      },
    ],
  }))
  const books = { movements, owner: 'dao', times: { 5: null }, titles: {} }
  const csv = toCsv(ledgerRows(books, { tokens, listed: ['COSM'], nameOf: () => undefined }))
  return Papa.parse<Record<string, string>>(csv.trim(), { header: true })
}

test('the earlier columns keep their places', () => {
  expect(exported().meta.fields.slice(0, 13).join()).toBe(
    'date,block,kind,direction,amount,symbol,base units,token,nft,address,name,proposal,transaction',
  )
})

test('amounts are plain numbers, and symbols bare', () => {
  expect(exported(['a', '-1200000000'], ['b', '640500000']).data).toMatchObject([
    { amount: '1200', 'signed amount': '-1200', symbol: 'COSM', verified: 'yes' },
    { amount: '640.5', 'signed amount': '640.5', symbol: 'BUILD', verified: 'no' },
  ])
})

test('an amount of more than 15 digits stays exact as text, and is cut in the column for sums', () => {
  expect(exported(['d', '-1234567890123456789']).data).toMatchObject([
    { amount: "'1.234567890123456789", 'signed amount': '-1.23456789012345' },
  ])
})

test('a claim joins no sum, by amount or by symbol', () => {
  expect(exported(['c', '-250000000000', 'claimed']).data).toMatchObject([
    { category: 'claimed', 'signed amount': '', symbol: 'COSM (unverified)' },
  ])
})

test('a memo is never a formula, and a block without a time has no date', () => {
  expect(exported(['a', '1', 'income', { memo: '=1+1' }]).data).toMatchObject([{ memo: "'=1+1", date: '' }])
})
