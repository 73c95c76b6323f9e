import { toBase64 } from '@cosmjs/encoding'
import { expect, test } from 'vitest'
import { exampleAddress } from '../../cosmos/address'
import { packAny } from '../../cosmos/protobuf/packAny'
import { readTree } from '../../read/readTree'
import { conclude, statedFacts } from '../runReview'

const sender = exampleAddress('wasm', 60)
const payee = exampleAddress('wasm', 61)
const validators = { address: [exampleAddress('wasmvaloper', 63)] }
const coin = { denom: 'ucosm', amount: '5' }

/** The codes that a grant raises, besides the one that every grant of its kind does. */
async function warningsOf(code, type, terms) {
  const { typeUrl, value } = packAny({ '@type': type, granter: sender, grantee: payee, ...terms })
  const list = { msgs: [{ stargate: { type_url: typeUrl, value: toBase64(value) } }], sender }
  const tree = await readTree({ ...list, where: { kind: 'here' } })
  const facts = statedFacts({ daos: [], assets: [] }, { ...list, stage: { name: 'draft' } }, tree)
  const codes = conclude(facts).warnings.map((warning) => warning.code)
  expect(codes).toContain(code)
  return codes.filter((other) => other !== code)
}

const send = (allowList) => ({
  '@type': '/cosmos.bank.v1beta1.SendAuthorization',
  spendLimit: [coin],
  allowList,
})
const stake = (terms) => ({
  '@type': '/cosmos.staking.v1beta1.StakeAuthorization',
  maxTokens: coin,
  allowList: validators,
  denyList: null,
  authorizationType: 'AUTHORIZATION_TYPE_DELEGATE',
  ...terms,
})
const transfer = (...allowLists) => ({
  '@type': '/ibc.applications.transfer.v1.TransferAuthorization',
  allocations: allowLists.map((allowList, index) => ({
    sourcePort: 'transfer',
    sourceChannel: `channel-${index}`,
    spendLimit: [coin],
    allowList,
    allowedPacketData: [],
  })),
})

test.each([
  ['sending to one payee', send([payee]), []],
  ['sending with no allow list', send([]), ['anyRecipient']],
  ['transfers to one payee', transfer([payee]), []],
  ['transfers with no allow list on one channel', transfer([payee], []), ['anyReceiver']],
  ['staking within limits', stake({}), []],
  ['staking with no maximum', stake({ maxTokens: null }), ['anyStake']],
  ['staking with only a deny list', stake({ allowList: null, denyList: validators }), ['anyValidator']],
  [
    'staking with empty terms',
    stake({ maxTokens: null, allowList: { address: [] } }),
    ['anyStake', 'anyValidator'],
  ],
])('an authorization says what its empty fields permit: %s', async (_, authorization, warnings) => {
  expect(
    await warningsOf('authzGrant', '/cosmos.authz.v1beta1.MsgGrant', {
      grant: { authorization, expiration: null },
    }),
  ).toEqual(warnings)
})

const basic = (spendLimit) => ({ spendLimit, expiration: null })
const once = (spendLimit) => ({ '@type': '/cosmos.feegrant.v1beta1.BasicAllowance', ...basic(spendLimit) })
const periodic = (spendLimit) => ({
  '@type': '/cosmos.feegrant.v1beta1.PeriodicAllowance',
  basic: basic(spendLimit),
  period: { seconds: '60', nanos: '0' },
  periodSpendLimit: [coin],
  periodCanSpend: [coin],
  periodReset: '1900000000000000000',
})
const forVotes = (allowance) => ({
  '@type': '/cosmos.feegrant.v1beta1.AllowedMsgAllowance',
  allowance,
  allowedMessages: ['/cosmos.gov.v1.MsgVote'],
})

test.each([
  ['a limit', once([coin]), []],
  ['no limit', once([]), ['unlimitedFeeGrant']],
  ['no limit, wrapped', forVotes(once([])), ['unlimitedFeeGrant']],
  ['periods within a total', periodic([coin]), []],
  ['periods with no total', periodic([]), ['renewingFeeGrant']],
  ['periods with no total, wrapped', forVotes(periodic([])), ['renewingFeeGrant']],
])('a fee grant says what its empty fields permit: %s', async (_, allowance, warnings) => {
  expect(await warningsOf('feeGrant', '/cosmos.feegrant.v1beta1.MsgGrantAllowance', { allowance })).toEqual(
    warnings,
  )
})
