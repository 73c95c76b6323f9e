import { toBase64, toUtf8 } from '@cosmjs/encoding'
import { AminoTypes, createDefaultAminoConverters } from '@cosmjs/stargate'
import { createWasmAminoConverters } from '@cosmjs/cosmwasm-stargate'
import { TxBody, TxRaw } from 'cosmjs-types/cosmos/tx/v1beta1/tx'
import fc from 'fast-check'
import { t } from 'i18next'
import JSON5 from 'json5'
import { expect, test } from 'vitest'
import { describeRefusal } from '../../../src/app/files/describeRefusal'
import { executeMsg } from '../../../src/core/cosmos/cosmosMsg'
import { parseJson, stringifyJson } from '../../../src/core/cosmos/json'
import { knownType } from '../../../src/core/cosmos/protobuf/knownTypes'
import { openAny } from '../../../src/core/cosmos/protobuf/openAny'
import { parseLooseJson } from '../../../src/core/formats/parseLooseJson'
import { Refusal } from '../../../src/core/formats/Refusal'
import { startI18n } from '../../../src/ui/i18n'
import { ANA, BEN, GUILD, read } from '../payments/fixtures'

startI18n()

const holds = (arbitrary, check, numRuns = 100) =>
  fc.assert(
    fc.asyncProperty(arbitrary, async (value) => void (await check(value))),
    { seed: 16, numRuns },
  )
const msgsOf = async (value, sender = GUILD) =>
  (await read(typeof value === 'string' ? value : stringifyJson(value), sender)).groups.flatMap(
    ({ msgs }) => msgs,
  )
const opened = ({ stargate }) =>
  openAny({ typeUrl: stargate.type_url, value: Buffer.from(stargate.value, 'base64') })

const amino = new AminoTypes({ ...createDefaultAminoConverters(), ...createWasmAminoConverters() })
const coin = fc.record({
  denom: fc.constantFrom('ucosm', 'ibc/27AB'),
  amount: fc.bigInt(1n, 2n ** 128n - 1n).map(String),
})
const encodeObjects = fc
  .tuple(coin, fc.bigInt(1n, 2n ** 53n - 1n), fc.string({ unit: 'grapheme' }))
  .chain(([amount, id, text]) =>
    fc.constantFrom(
      ['/cosmos.bank.v1beta1.MsgSend', { fromAddress: GUILD, toAddress: ANA, amount: [amount] }],
      ['/cosmos.staking.v1beta1.MsgDelegate', { delegatorAddress: GUILD, validatorAddress: 'v', amount }],
      [
        '/cosmos.distribution.v1beta1.MsgSetWithdrawAddress',
        { delegatorAddress: GUILD, withdrawAddress: ANA },
      ],
      ['/cosmos.gov.v1beta1.MsgVote', { proposalId: id, voter: GUILD, option: 3 }],
      [
        '/cosmwasm.wasm.v1.MsgExecuteContract',
        { sender: GUILD, contract: BEN, msg: toUtf8(JSON.stringify({ say: { text } })), funds: [amount] },
      ],
      [
        '/cosmwasm.wasm.v1.MsgMigrateContract',
        { sender: GUILD, contract: BEN, codeId: id, msg: toUtf8('{}') },
      ],
    ),
  )

test('one message, as each tool writes and wraps it, is read as its bytes are', () =>
  holds(
    encodeObjects,
    async ([typeUrl, value]) => {
      const { codec } = knownType(typeUrl)
      const any = { typeUrl, value: codec.encode(value).finish() }
      const bodyBytes = TxBody.encode(TxBody.fromPartial({ messages: [any] })).finish()
      const tx = toBase64(TxRaw.encode(TxRaw.fromPartial({ bodyBytes })).finish())
      const legacy = amino.toAmino({ typeUrl, value })
      const sdk = { '@type': typeUrl, ...legacy.value }
      const expected = await msgsOf(tx)
      expect(expected).toHaveLength(1)
      for (const input of [
        sdk,
        [sdk],
        { body: { messages: [sdk] }, auth_info: {}, signatures: [] },
        { tx: { body: { messages: [sdk] } }, tx_response: { code: 0, tx: { body: { messages: [sdk] } } } },
        { height: '5', tx: { '@type': '/cosmos.tx.v1beta1.Tx', body: { messages: [sdk] } } },
        { jsonrpc: '2.0', result: { tx } },
        { messages: [sdk], title: 'T', summary: 'S' },
        { type: 'cosmos-sdk/StdTx', value: { msg: [legacy], memo: '' } },
        { chain_id: 'c', account_number: '1', msgs: [legacy] },
        { bodyBytes: toBase64(bodyBytes), chainId: 'c' },
        JSON.stringify({ typeUrl, value }, (_, field) => (typeof field === 'bigint' ? String(field) : field)),
        { typeUrl, value: codec.toJSON(value) },
        { stargate: { typeUrl, value: codec.toJSON(value) } },
        JSON5.stringify([sdk], null, 2),
      ])
        expect(await msgsOf(input)).toEqual(expected)
    },
    40,
  ))

test('times, lengths of time, fractions and enums are read in the spellings that the SDK prints', async () => {
  const [grant, edit, feeGrant] = await msgsOf([
    {
      '@type': '/cosmos.authz.v1beta1.MsgGrant',
      granter: GUILD,
      grant: {
        authorization: {
          '@type': '/cosmos.staking.v1beta1.StakeAuthorization',
          authorization_type: 'AUTHORIZATION_TYPE_DELEGATE',
        },
        expiration: '2030-01-01T00:00:00.5Z',
      },
    },
    { '@type': '/cosmos.staking.v1beta1.MsgEditValidator', commission_rate: '0.050000000000000000' },
    {
      '@type': '/cosmos.feegrant.v1beta1.MsgGrantAllowance',
      granter: GUILD,
      allowance: {
        '@type': '/cosmos.feegrant.v1beta1.PeriodicAllowance',
        basic: { spend_limit: [], expiration: null },
        period: '3600s',
        period_reset: '0001-01-01T00:00:00Z',
      },
    },
  ])
  expect(opened(grant).grant).toMatchObject({
    expiration: '1893456000500000000',
    authorization: { authorizationType: 'AUTHORIZATION_TYPE_DELEGATE' },
  })
  expect(opened(edit).commissionRate).toBe('50000000000000000')
  expect(opened(feeGrant).allowance.period.seconds).toBe('3600')
})

test('another signer stays until it is changed, and is then pointed out where it still stands', async () => {
  const hook = toBase64(toUtf8(JSON.stringify({ stake: { for: ANA } })))
  const msg = { send: { contract: BEN, amount: '1', msg: hook } }
  const call = { '@type': '/cosmwasm.wasm.v1.MsgExecuteContract', sender: ANA, contract: BEN, msg, funds: [] }
  const { groups, resent, notes } = await read(
    stringifyJson({ chain_id: 'other', memo: 'Hi', msgs: [call] }),
    GUILD,
  )
  expect(opened(groups[0].msgs[0]).sender).toBe(ANA)
  expect(resent).toEqual({
    signers: [ANA],
    groups: [{ msgs: [executeMsg(BEN, msg)] }],
    leftovers: [{ number: 1, address: ANA, path: 'wasm.execute.msg.send.msg.stake.for' }],
  })
  expect(notes.map(({ key }) => key)).toEqual(['formats.note.memo', 'formats.note.otherChain'])
})

test('an ordered list runs by its order', async () => {
  const list = [10, 9].map((order) => ({ order: `${order}`, msg: { custom: order } }))
  expect(await msgsOf(list)).toEqual([{ custom: 9 }, { custom: 10 }])
})

test('JSON5 gives what JSON gives, with every digit', async () => {
  await holds(
    fc.jsonValue(),
    (value) => {
      const loose = `// a, "comment"\n[${JSON5.stringify(value, null, 1)}, /* ] */]`
      expect(JSON.parse(stringifyJson(parseLooseJson(loose)))).toEqual(
        JSON.parse(JSON.stringify([JSON5.parse(loose)[0]])),
      )
    },
    300,
  )
  expect(parseLooseJson("{id: 9007199254740993, hex: 0xFF, a: 'x,]', half: .5,}")).toEqual(
    parseJson('{"id":9007199254740993,"hex":255,"a":"x,]","half":0.5}'),
  )
  expect(() => parseLooseJson("{a: 1, 'a': 2}")).toThrow('Repeated key')
  expect(() => parseLooseJson('{a: 1,\nb: ]}')).toThrow('line 2')
})

test.each([
  [{ '@type': '/osmosis.gamm.v1beta1.MsgSwap', sender: ANA }, 'Cosmos SDK JSON, with the type /osmosis.gamm'],
  [{ '@type': '/cosmos.bank.v1beta1.MsgSend', fee: '1' }, 'fee is not a field'],
  [{ type: 'terra/MsgSwap', value: {} }, 'amino JSON'],
  [{ typeUrl: '/x.MsgY', value: { a: 1 } }, 'CosmJS'],
  [{ transactions: [{ to: '0x1', value: '1' }] }, 'Safe'],
  [{ idl_version: '1.0.0' }, 'schema'],
  ["body:\n  messages:\n  - '@type': /cosmos.bank.v1beta1.MsgSend", 'YAML'],
  [`junod tx bank send me ${ANA} 5ujuno`, 'shell command'],
  ['hello there', 'not JSON'],
])('what cannot be read is refused by its name (%#)', async (input, words) => {
  expect(await msgsOf(input).catch((error) => describeRefusal(error, t))).toContain(words)
})

test('whatever stands in a field, a message is read or refused, and nothing else', () =>
  holds(
    fc.tuple(
      fc.constantFrom('amount', 'from_address', 'msg', 'grant', 'option'),
      fc.jsonValue({ maxDepth: 2 }),
    ),
    async ([field, value]) => {
      for (const type of ['bank.v1beta1.MsgSend', 'authz.v1beta1.MsgGrant', 'gov.v1.MsgVote']) {
        const outcome = await msgsOf({ '@type': `/cosmos.${type}`, [field]: value }).catch((error) => error)
        expect(outcome instanceof Refusal || outcome.length === 1).toBe(true)
      }
    },
  ))
