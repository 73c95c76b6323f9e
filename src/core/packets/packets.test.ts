import { toBase64, toHex, toUtf8 } from '@cosmjs/encoding'
import { MsgExec } from 'cosmjs-types/cosmos/authz/v1beta1/tx'
import { MsgTransfer } from 'cosmjs-types/ibc/applications/transfer/v1/tx'
import { describe, expect, test } from 'vitest'
import { readAnswer } from './answers'
import { needsAttention, statusOf } from './packetStatus'
import { statesPackets } from './proposalPackets'
import { sentPackets } from './sentPackets'

const hex = (text: string) => toHex(toUtf8(text))

function sent(port: string, data: string) {
  const attributes = Object.entries({ packet_src_port: port, packet_data_hex: hex(data) })
  return sentPackets([
    { type: 'send_packet', attributes: attributes.map(([key, value]) => ({ key, value })) },
  ])[0]
}

const transferOf = (denom: string) => JSON.stringify({ denom, amount: '5', sender: 'a', receiver: 'b' })

describe('a sent packet', () => {
  test.each([
    ['transfer/channel-0/uatom', 'ibc/27394FB092D2ECCD56123C74F36E4C1F926001CEADA9CA97EA622B25F41E5EB2'],
    ['factory/osmo1abc/ucoin', 'factory/osmo1abc/ucoin'],
    ['gamm/pool/1', 'gamm/pool/1'],
  ])('of %s has the bank denom %s', (path, denom) => {
    expect(sent('transfer', transferOf(path)).content).toMatchObject({ kind: 'transfer', denom })
  })

  test.each([transferOf('uatom'), 'not JSON', '{"sender":"a","msg":{"execute":{"msgs":[1]}}}'])(
    "from a contract's port is of no known kind with %s",
    (data) => expect(sent('wasm.contract', data).content).toEqual({ kind: 'other' }),
  )
})

describe('an answer', () => {
  const withFees = (inner: string) => JSON.stringify({ app_acknowledgement: toBase64(toUtf8(inner)) })

  test.each([
    [withFees('{"result":"AQ=="}'), { outcome: 'succeeded' }],
    [withFees('{"error":"no"}'), { outcome: 'failed', error: 'no' }],
    ['{"fatal_error":"out of gas"}', { outcome: 'failed', error: 'out of gas' }],
    ['{"query":{"Err":{"error":"no"}}}', { outcome: 'failed', error: '{"error":"no"}' }],
    ['{"app_acknowledgement":"%"}', { outcome: 'unreadable' }],
    ['{"done":true}', { outcome: 'unreadable' }],
    ['\u0001', { outcome: 'unreadable' }],
  ])('%s', (text, answer) => expect(readAnswer(hex(text))).toEqual(answer))
})

describe('a status', () => {
  const packet = sent('transfer', transferOf('ucosm'))
  const open = {
    isSettled: false,
    isPastTimeout: false,
    isLate: false,
    isClosed: false,
    isClientActive: true,
  }
  const lost = { isSettled: true, ending: null }
  const missing = { isReceived: false, isPastTimeout: true, isClientActive: true, keepsReceipts: true }

  test.each([
    ['on its way', open, undefined, { state: 'sent' }, false],
    ['with no relayer', { ...open, isLate: true }, undefined, { state: 'sent', obstacle: 'late' }, true],
    [
      'being forwarded',
      open,
      { isReceived: true, hasAnswered: false },
      { state: 'sent', hasArrived: true },
      false,
    ],
    [
      'with no way back',
      { ...open, isClientActive: false },
      missing,
      { state: 'expired', obstacle: 'homeClient' },
      true,
    ],
    ['settled, and never received', lost, missing, { state: 'refunded' }, true],
    [
      'settled, on a far node that is behind',
      lost,
      { ...missing, isPastTimeout: false },
      { state: 'unknown' },
      true,
    ],
    [
      'settled, where receipts may be gone',
      lost,
      { ...missing, keepsReceipts: false },
      { state: 'unknown' },
      true,
    ],
    [
      'answered, and with no receipt',
      { ...lost, ending: { isTimeout: false } },
      missing,
      { state: 'unknown' },
      true,
    ],
    [
      'answered with an unusual hash',
      lost,
      { isReceived: true, hasAnswered: true },
      { cause: 'notKept' },
      true,
    ],
  ])('%s', (_, home, far, expected, isInInbox) => {
    const status = statusOf({ packet, home, far })
    expect(status).toMatchObject(expected)
    expect(needsAttention(status)).toBe(isInInbox)
  })
})

test('a proposal states a packet inside other protobuf, before anything has loaded the codecs, or in unreadable bytes', async () => {
  const stargate = (type_url: string, bytes: Uint8Array) => ({
    msgs: [{ stargate: { type_url, value: toBase64(bytes) } }],
  })
  const granted = (typeUrl: string, value = new Uint8Array()) =>
    stargate(MsgExec.typeUrl, MsgExec.encode({ grantee: 'a', msgs: [{ typeUrl, value }] }).finish())
  const proposals = [
    granted(
      MsgTransfer.typeUrl,
      MsgTransfer.encode(
        MsgTransfer.fromPartial({
          sourcePort: 'transfer',
          sourceChannel: 'channel-0',
          sender: 'a',
          receiver: 'b',
          token: { denom: 'ucosm', amount: '1' },
          timeoutTimestamp: 1n,
        }),
      ).finish(),
    ),
    granted('/cosmos.bank.v1beta1.MsgSend'),
    stargate('/ibc.applications.interchain_accounts.controller.v1.MsgSendTx', Uint8Array.of(255)),
  ]
  expect(await Promise.all(proposals.map(statesPackets))).toEqual([true, false, true])
})
