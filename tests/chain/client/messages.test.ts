import { MsgFundCommunityPool } from 'cosmjs-types/cosmos/distribution/v1beta1/tx'
import { MsgBeginRedelegate } from 'cosmjs-types/cosmos/staking/v1beta1/tx'
import { MsgExecuteContract, MsgMigrateContract } from 'cosmjs-types/cosmwasm/wasm/v1/tx'
import { MsgTransfer } from 'cosmjs-types/ibc/applications/transfer/v1/tx'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { eventAttribute } from '../../../src/core/chain/events'
import { queryContractInfo } from '../../../src/core/chain/wasm'
import { cosmosMsgToProto } from '../../../src/core/cosmos/cosmosMsgToProto'
import { parseJson } from '../../../src/core/cosmos/json'
import { toBinary } from '../../support/testChain'
import { chain, connectedMember } from './setup'

const coin = { denom: 'ucosm', amount: '1' }
const call = { contract_addr: 'c', msg: 'e30=', funds: [] }

test.each([false, true])('bank and wasm messages run as the account (amino: %s)', async (aminoOnly) => {
  const { member, send, rpc } = await connectedMember({ aminoOnly })
  const { address: heir } = await chain.newAccount([])
  const unsorted = [{ denom: 'ugrant', amount: '2' }, coin]
  const token = { name: 'Token', symbol: 'TOK', decimals: 0, initial_balances: [] }
  const codeId = chain.codeIds['cw20-base']
  const created = await send([
    { bank: { send: { to_address: heir, amount: unsorted } } },
    {
      wasm: {
        instantiate: {
          admin: member.address,
          code_id: codeId,
          label: 'Zürich 🎉',
          msg: toBinary(token),
          funds: unsorted,
        },
      },
    },
  ])
  const address = eventAttribute(
    created.tx.events.find(({ type }) => type === 'instantiate'),
    '_contract_address',
  )
  const changed = await send([
    { wasm: { migrate: { contract_addr: address, new_code_id: codeId, msg: toBinary({}) } } },
    { wasm: { update_admin: { contract_addr: address, admin: heir } } },
  ])
  expect(changed).toMatchObject({ state: 'succeeded' })
  expect(await queryContractInfo(rpc, address)).toMatchObject({
    creator: member.address,
    admin: heir,
    label: 'Zürich 🎉',
  })
  expect((await chain.client.getBalance(heir, 'ugrant')).amount).toBe('2')
})

test('a type that CosmJS does not know passes through untouched', () => {
  for (const key of ['stargate', 'any']) {
    const encoded = cosmosMsgToProto({ [key]: { type_url: '/x.v1.Msg', value: 'AQID' } }, 'me')
    expect(encoded).toEqual({ typeUrl: '/x.v1.Msg', value: Uint8Array.of(1, 2, 3) })
  }
})

test('any text and any 64-bit number survive encoding', () => {
  const uint64 = fc.bigInt(0n, 2n ** 64n - 1n)
  const property = fc.property(fc.string({ unit: 'binary' }), uint64, (memo, number) => {
    const exact = parseJson(String(number))
    const timeout = { block: { revision: 1, height: exact }, timestamp: String(number) }
    const transfer = { channel_id: 'channel-0', to_address: 'them', amount: coin, timeout, memo }
    expect(MsgTransfer.decode(cosmosMsgToProto({ ibc: { transfer } }, 'me').value)).toMatchObject({
      sender: 'me',
      receiver: 'them',
      sourceChannel: 'channel-0',
      token: coin,
      timeoutHeight: { revisionNumber: 1n, revisionHeight: number },
      timeoutTimestamp: number,
      memo,
    })
    const migrate = { contract_addr: 'c', new_code_id: exact, msg: 'e30=' }
    expect(MsgMigrateContract.decode(cosmosMsgToProto({ wasm: { migrate } }, 'me').value).codeId).toBe(number)
  })
  fc.assert(property, { seed: 1, numRuns: 300 })
})

test("a contract's message keeps its bytes", () => {
  const bytes = Buffer.from('{ "b": 1.0, "a": 9007199254740993 }')
  const encoded = cosmosMsgToProto({ wasm: { execute: { ...call, msg: bytes.toString('base64') } } }, 'me')
  expect(Buffer.from(MsgExecuteContract.decode(encoded.value).msg)).toEqual(bytes)
})

test.each([
  [{ bank: { burn: { amount: [coin] } } }, 'bank.burn is not a message that an account can send'],
  [{ constructor: {} }, 'constructor is not a message'],
  [{ 'wasm.execute': call }, 'wasm.execute is not a message'],
  [{ wasm: { execute: call }, bank: {} }, 'exactly one key, but has wasm, bank'],
  [{ wasm: 'execute' }, 'wasm must be an object with exactly one key, but has none'],
  [{ wasm: { execute: { ...call, gas: 1 } } }, 'wasm.execute.gas is not a field'],
  [
    { wasm: { execute: { ...call, funds: [{ ...coin, note: '' }] } } },
    'wasm.execute.funds.0.note is not a field',
  ],
  [
    { wasm: { execute: { ...call, funds: [{ ...coin, amount: '1.5' }] } } },
    'funds.0.amount must be a whole number',
  ],
  [{ wasm: { execute: { ...call, msg: {} } } }, 'wasm.execute.msg must be base64'],
  [{ wasm: { execute: { ...call, contract_addr: undefined } } }, 'wasm.execute.contract_addr must be text'],
  [{ gov: { vote: { proposal_id: -1, vote: 'yes' } } }, 'gov.vote.proposal_id must be a whole number'],
  [{ gov: { vote: { proposal_id: '18446744073709551616', vote: 'yes' } } }, 'must fit in 64 bits'],
  [{ gov: { vote: { proposal_id: 1, vote: 'yes', option: 'no' } } }, 'either vote or option'],
])('refuses %j', (message, reason) => {
  expect(() => cosmosMsgToProto(message, 'me')).toThrow(reason)
})

test.each([
  [
    { staking: { redelegate: { src_validator: 'from', dst_validator: 'to', amount: coin } } },
    MsgBeginRedelegate,
    { delegatorAddress: 'me', validatorSrcAddress: 'from', validatorDstAddress: 'to', amount: coin },
  ],
  [
    { distribution: { fund_community_pool: { amount: [coin] } } },
    MsgFundCommunityPool,
    { depositor: 'me', amount: [coin] },
  ],
])('encodes %j, which no local chain can run', (message, codec, fields) => {
  const { typeUrl, value } = cosmosMsgToProto(message, 'me')
  expect([typeUrl, codec.decode(value)]).toEqual([codec.typeUrl, fields])
})
