import { fromHex, toBase64, toHex, toUtf8 } from '@cosmjs/encoding'
import { MsgExec } from 'cosmjs-types/cosmos/authz/v1beta1/tx'
import { MsgSend } from 'cosmjs-types/cosmos/bank/v1beta1/tx'
import { MsgTransfer } from 'cosmjs-types/ibc/applications/transfer/v1/tx'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { knownType, openAny, packAny, TYPE_URLS } from './codecs'

const any = (codec, message) => ({
  typeUrl: codec.typeUrl,
  value: codec.encode(codec.fromPartial(message)).finish(),
})
function decode(any) {
  const opened = openAny(any)
  return '@bytes' in opened ? null : opened
}
const fields = { fromAddress: 'a', toAddress: 'b', amount: [{ denom: 'ucosm', amount: '5' }] }
const send = any(MsgSend, fields)
const openedSend = { '@type': MsgSend.typeUrl, ...fields }

/** Values that are never a default, so that none is left off the wire. */
function valuesOf(schema) {
  if (schema.kind === 'message')
    return fc.record(
      Object.fromEntries(Object.entries(schema.fields).map(([name, field]) => [name, valuesOf(field)])),
      { noNullPrototype: true },
    )
  if (schema.kind === 'list') return fc.array(valuesOf(schema.item), { minLength: 1, maxLength: 2 })
  if (schema.kind === 'enum')
    return fc.constantFrom(...schema.names.filter((name) => name !== 'UNRECOGNIZED'))
  return {
    text: fc.string({ unit: 'grapheme', minLength: 1 }),
    flag: fc.boolean(),
    integer: fc.integer({ min: 1 }).map(String),
    long: fc.oneof(fc.bigInt(1n, 2n ** 33n), fc.bigInt(1n, 2n ** 63n - 1n)).map(String),
    bytes: fc.uint8Array({ minLength: 1 }).map(toBase64),
    json: fc.constant('{ "id": 9007199254740993 }'),
    timestamp: fc.bigInt(1n, 2n ** 64n - 1n).map(String),
    any: fc.constant(openedSend),
    packet: fc.constant({
      '@type': '/ibc.applications.interchain_accounts.v1.CosmosTx',
      messages: [openedSend],
    }),
  }[schema.kind]
}

test('every field of every known type survives encoding and opening', () => {
  expect(TYPE_URLS.length).toBeGreaterThan(100)
  for (const typeUrl of TYPE_URLS) {
    const property = fc.property(valuesOf(knownType(typeUrl).schema), (values) => {
      const opened = { '@type': typeUrl, ...values }
      expect(openAny(packAny(opened))).toEqual(opened)
    })
    fc.assert(property, { seed: 7, numRuns: 8 })
  }
})

describe('reading', () => {
  test('opens a nested Any, and leaves one of an unknown type as bytes', async () => {
    const msgs = [send, { typeUrl: '/other.Msg', value: fromHex('0801') }]
    expect(await decode(any(MsgExec, { grantee: 'g', msgs }))).toEqual({
      '@type': MsgExec.typeUrl,
      grantee: 'g',
      msgs: [openedSend, { '@type': '/other.Msg', '@bytes': 'CAE=' }],
    })
  })

  test.each([
    ['a field that the type does not have', '7a0178'],
    ['a field given twice', '120163'],
    ['a field cut short', '1205'],
  ])('refuses %s', async (_, extra) => {
    expect(await decode({ ...send, value: fromHex(toHex(send.value) + extra) })).toBeNull()
  })

  test('refuses an unknown type, and what is not base64', async () => {
    expect(decode({ typeUrl: '/other.Msg', value: new Uint8Array() })).toBeNull()
  })

  test('tells an absent inner message from an empty one', async () => {
    const transfer = { ...MsgTransfer.fromPartial({ token: fields.amount[0] }) }
    const read = (message) =>
      decode({ typeUrl: MsgTransfer.typeUrl, value: MsgTransfer.encode(message).finish() })
    expect((await read(transfer)).timeoutHeight).toEqual({ revisionNumber: '0', revisionHeight: '0' })
    expect((await read({ ...transfer, timeoutHeight: undefined })).timeoutHeight).toBeNull()
  })
})

describe('writing', () => {
  const vote = { '@type': '/cosmos.gov.v1.MsgVote' }

  test.each([
    [{ ...vote, proposalId: '-1' }, 'proposalId does not fit its type'],
    [{ ...vote, proposalId: String(2n ** 64n) }, 'proposalId does not fit its type'],
    [{ ...vote, proposalId: '1e3' }, 'proposalId must be a whole number'],
    [{ ...vote, option: 'MAYBE' }, 'option cannot be MAYBE'],
    [{ ...vote, extra: 'x' }, 'extra is not a field of this type'],
    [
      { '@type': MsgExec.typeUrl, msgs: [{ '@type': '/other.Msg' }] },
      'msgs[0] has the unknown type /other.Msg',
    ],
  ])('refuses %j', (opened, reason) => expect(() => packAny(opened)).toThrow(reason))

  test('a number between 2^31 and 2^32 has its varint', () => {
    expect(toHex(packAny({ ...vote, proposalId: String(2 ** 31) }).value)).toBe('088080808008')
  })

  // The tags are those of osmosis/tokenfactory/v1beta1/tx.proto.
  const [sender, coin, ab] = ['0a0173', '12060a0164120135', toHex(toUtf8('ab'))]
  const amount = { denom: 'd', amount: '5' }
  test.each([
    ['MsgCreateDenom', { subdenom: 'ab' }, `${sender}1202${ab}`],
    ['MsgMint', { amount, mintToAddress: 'ab' }, `${sender}${coin}1a02${ab}`],
    ['MsgBurn', { amount, burnFromAddress: 'ab' }, `${sender}${coin}1a02${ab}`],
  ])('the token factory’s %s', (name, values, hex) => {
    expect(
      toHex(packAny({ '@type': `/osmosis.tokenfactory.v1beta1.${name}`, sender: 's', ...values }).value),
    ).toBe(hex)
  })
})
