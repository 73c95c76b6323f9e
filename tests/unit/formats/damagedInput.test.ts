import { toBase64 } from '@cosmjs/encoding'
import { TxBody, TxRaw } from 'cosmjs-types/cosmos/tx/v1beta1/tx'
import { expect, test } from 'vitest'
import { exampleAddress } from '../../../src/core/cosmos/address'
import { readInput } from '../../../src/core/formats/readInput'
import { offlineRpc } from '../../../src/testing/offlineRpc'
import { EXAMPLE_CHAIN } from '../../../src/testing/scopes'

const scope = { chain: EXAMPLE_CHAIN, rpc: offlineRpc({ name: 'none' }), sender: '' }
const to = exampleAddress('wasm', 1)
const msg = { bank: { send: { to_address: to, amount: [{ denom: 'ucosm', amount: '5' }] } } }
const [flat, pretty] = [JSON.stringify(msg), JSON.stringify(msg, null, 2)]
const messages = [{ typeUrl: '/cosmos.bank.v1beta1.MsgSend', value: new Uint8Array(150) }]
const bodyBytes = TxBody.encode(TxBody.fromPartial({ messages })).finish()
const tx = toBase64(TxRaw.encode(TxRaw.fromPartial({ bodyBytes })).finish())

test.each([
  ['textBeforeJson', `Here it is, as promised:\n${pretty}`, { line: 2 }],
  ['textBeforeJson', `gas estimate: 81234\r\n\r\n[${flat}]`, { line: 3 }],
  ['textBeforeJson', `Message: ${flat}`, { line: 1 }],
  ['jsonWithoutStart', flat.slice(1), {}],
  ['jsonWithoutStart', pretty.slice(1), {}],
  ['cutTx', tx.slice(0, 101), {}],
  ['cutTx', `${tx.slice(0, 60)}\n${tx.slice(60, 120)}`, {}],
  ['cutHash', 'AB12'.repeat(16).slice(1), { length: 63 }],
  ['cutHash', `0x${'ab12'.repeat(5)}…`, { length: 20 }],
])('a slip in copying is named as %s (%#)', async (code, text, values) => {
  await expect(readInput(scope, text)).rejects.toMatchObject({ code, values })
})

test.each([
  `recipient,amount,memo\n${to},5,"{""invoice"": 1}"`,
  `"recipient","amount"\n"${to}","5"`,
  `${to}\t5\t{"invoice": 1}`,
])('a table that holds quotes or JSON is still a table (%#)', async (text) => {
  expect(await readInput(scope, text)).toHaveProperty('tables')
})
