import { fromHex, toBase64 } from '@cosmjs/encoding'
import { QueryAccountResponse } from 'cosmjs-types/cosmos/auth/v1beta1/query'
import * as bank from 'cosmjs-types/cosmos/bank/v1beta1/query'
import { DelayedVestingAccount } from 'cosmjs-types/cosmos/vesting/v1beta1/vesting'
import { expect, test } from 'vitest'
import { queryAccount } from './accounts'
import { queryAllBalances, queryDenomMetadata } from './bank'
import { NodeError } from './errors'
import { simulate } from './simulate'

// Answers that the local chains do not give.

const encode = (codec, fields) => codec.encode(codec.fromPartial(fields)).finish()
const success = (bytes) => ({ response: { code: 0, height: '9', value: toBase64(bytes) } })
const answering = (respond) => ({ call: async (_method, { data }) => respond(fromHex(data)) })

test('balances are read to the last page', async () => {
  const rpc = answering((request) => {
    const [page = 0] = bank.QueryAllBalancesRequest.decode(request).pagination.key
    const pagination = { nextKey: Uint8Array.from(page < 2 ? [page + 1] : []) }
    return success(
      encode(bank.QueryAllBalancesResponse, { balances: [{ denom: `d${page}`, amount: '1' }], pagination }),
    )
  })
  expect((await queryAllBalances(rpc, 'holder')).map(({ denom }) => denom)).toEqual(['d0', 'd1', 'd2'])
})

test.each([
  [{ display: 'coin', symbol: 'COIN' }, 6, { denom: 'ucoin', symbol: 'COIN', decimals: 6 }],
  [{ display: 'coin' }, 18, { denom: 'ucoin', symbol: 'coin', decimals: 18 }],
  [{ display: 'ucoin' }, 6, null],
  [{ display: 'transfer/channel-0/ucoin', symbol: 'UCOIN' }, 6, null],
  [{ display: 'coin', symbol: 'COIN' }, 4_000_000_000, null],
])('metadata %j with the exponent %i gives %j', async (fields, exponent, asset) => {
  const metadata = { ...fields, denomUnits: [{ denom: 'ucoin' }, { denom: 'coin', exponent }] }
  const rpc = answering(() => success(encode(bank.QueryDenomMetadataResponse, { metadata })))
  expect(await queryDenomMetadata(rpc, 'ucoin')).toEqual(asset)
})

test('a vesting account is unwrapped, and an unknown kind is named', async () => {
  const value = encode(DelayedVestingAccount, {
    baseVestingAccount: { baseAccount: { accountNumber: 7n, sequence: 3n } },
  })
  const holding = (typeUrl) =>
    answering(() => success(encode(QueryAccountResponse, { account: { typeUrl, value } })))
  expect(await queryAccount(holding(DelayedVestingAccount.typeUrl), 'a')).toEqual({
    accountNumber: 7n,
    sequence: 3,
    height: 9,
  })
  await expect(queryAccount(holding('/x.v1.AbstractAccount'), 'a')).rejects.toThrow('/x.v1.AbstractAccount')
})

test('a block that is announced but not yet run is waited for', async () => {
  const answers = [
    { response: { code: 26, log: 'cannot query with height in the future' } },
    success(new Uint8Array()),
  ]
  expect(
    await queryAllBalances(
      answering(() => answers.shift()),
      'holder',
      10,
    ),
  ).toEqual([])
})

test.each([
  {},
  { response: { code: 0, value: '!' } },
  success(new Uint8Array()),
  success(Uint8Array.of(10, 200)),
])('the broken answer %j is not a successful simulation', async (answer) => {
  await expect(
    simulate(
      answering(() => answer),
      [],
    ),
  ).rejects.toThrow(NodeError)
})
