import { MsgSend } from 'cosmjs-types/cosmos/bank/v1beta1/tx'
import Papa from 'papaparse'
import { expect, test } from 'vitest'
import { splitActions } from '../../../src/app/drafts/splitActions'
import { paymentsCsv } from '../../../src/app/sheets/paymentsCsv'
import { toCsv } from '../../../src/app/sheets/toCsv'
import { executeMsg } from '../../../src/core/cosmos/cosmosMsg'
import { singleChoiceAdapter } from '../../../src/core/daos/singleChoice'
import { paymentMsg } from '../../../src/core/read/payments'
import { ANA, BEN, GUILD, readRows, TOKENS } from './fixtures'

test.each([
  ['=1+1', "'=1+1"],
  ['+1', "'+1"],
  ['-1+1', "'-1+1"],
  ['@SUM(A1)', "'@SUM(A1)"],
  ['  =1+1', "'  =1+1"],
  ['\t=1+1', "'\t'=1+1"],
  ['a;=1+1', "a;'=1+1"],
  ['a\n=1+1', "a\n'=1+1"],
  ['1/2', "'1/2"],
  ['007', "'007"],
  ['false', "'false"],
  [4901849977581594372686n, "'4901849977581594372686"],
  [1500000n, '1500000'],
  ['R&D, "Zürich" 日本', 'R&D, "Zürich" 日本'],
])('the cell %o is written as %j', (cell, written) => {
  expect(Papa.parse(toCsv([[cell, 'next']]), { delimiter: ',' }).data[0]).toEqual([written, 'next'])
})

test('exported payments are read back exactly', async () => {
  const payments = [
    { kind: 'transfer', to: ANA, amount: '1500', token: { type: 'native', denom: 'ucosm' } },
    { kind: 'transfer', to: BEN, amount: '4901849977581590000000', token: { type: 'cw20', denom: GUILD } },
    { kind: 'transfer', to: BEN, amount: '7', token: { type: 'native', denom: 'ibc/27AB' } },
  ]
  const msgs = [...payments.map(paymentMsg), { custom: {} }]
  const csv = await paymentsCsv({ chain: { assets: TOKENS } }, [{ cells: [], msgs }])
  expect(csv).toContain('0.0015 COSM')
  expect((await readRows(csv)).rows.map(({ payment }) => payment)).toEqual(payments)
})

test('a payment in protobuf is exported too, and a mint is not', async () => {
  const coins = [{ denom: 'ucosm', amount: '5' }]
  const bytes = MsgSend.encode({ fromAddress: BEN, toAddress: ANA, amount: coins }).finish()
  const send = { stargate: { type_url: MsgSend.typeUrl, value: Buffer.from(bytes).toString('base64') } }
  const mint = paymentMsg({ kind: 'mint', to: BEN, amount: '1', token: TOKENS[1] })
  const csv = await paymentsCsv({ chain: { assets: TOKENS } }, [{ cells: [], msgs: [send, mint] }])
  expect(csv.trim().split('\r\n').slice(1)).toEqual([`${ANA},5,ucosm,0.000005 COSM`])
})

const pay = (to, amount) => paymentMsg({ kind: 'transfer', to, amount, token: TOKENS[0] })
const WITH_ADMIN_CALL = [pay(ANA, '5'), executeMsg(GUILD, { execute_admin_msgs: { msgs: [pay(BEN, '7')] } })]

test('a nested payment names its payer in a last column, which moves no other', async () => {
  const sources = [{ cells: ['A1'], msgs: WITH_ADMIN_CALL }]
  const csv = await paymentsCsv({ chain: { assets: TOKENS } }, sources, ['proposal'])
  expect(csv.trim().split('\r\n')).toEqual([
    'recipient,amount in base units,token,readable,proposal,paid from',
    `${ANA},5,ucosm,0.000005 COSM,A1,`,
    `${BEN},7,ucosm,0.000007 COSM,A1,${GUILD}`,
  ])
})

test('the importer warns of a row that another account paid', async () => {
  const csv = await paymentsCsv({ chain: { assets: TOKENS } }, [{ cells: [], msgs: WITH_ADMIN_CALL }])
  expect((await readRows(csv)).rows.map(({ payment, warnings }) => [payment.to, warnings])).toEqual([
    [ANA, []],
    [BEN, [{ key: 'payments.warning.paidFrom', values: { text: GUILD } }]],
  ])
})

test('a split keeps the order, keeps each action whole and fits every part under the cap', () => {
  const { storedBytes } = singleChoiceAdapter
  const pay = (amount) => paymentMsg({ kind: 'transfer', to: ANA, amount: `${amount}`, token: TOKENS[0] })
  const actions = Array.from({ length: 300 }, (_, index) => ({ msgs: [pay(index), pay(index + 1)] }))
  const draft = { title: 'Payroll', description: 'é'.repeat(2000), actions }
  const parts = splitActions(draft, { maxBytes: 30_000, storedBytes })
  expect(parts).toHaveLength(3)
  expect(parts.flat()).toEqual(actions)
  for (const part of parts) {
    const msgs = part.flatMap((action) => action.msgs)
    expect(storedBytes({ title: 'Payroll (1/3)', description: draft.description, msgs })).toBeLessThanOrEqual(
      30_000,
    )
  }
  expect(splitActions(draft, { maxBytes: 5000, storedBytes })).toBeUndefined()
})
