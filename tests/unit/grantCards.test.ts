// @vitest-environment happy-dom
import { expect, test } from 'vitest'
import { exampleAddress } from '../../src/core/cosmos/address'
import { loadActions, readCards } from '../../src/testing/readCards'
import { EXAMPLE_DAO } from '../../src/testing/scopes'

const DAO = { name: 'members', dao: EXAMPLE_DAO }
const payee = exampleAddress('wasm', 61)
const validators = { address: [exampleAddress('wasmvaloper', 63)] }
const coin = { denom: 'ucosm', amount: '5' }

async function warningsOf(key, data) {
  const { action, encode } = (await loadActions(DAO)).find(({ action }) => action.key === key)
  const cards = await readCards(DAO, encode({ ...action.examples[0], ...data }))
  expect(cards.map((card) => card.key)).toEqual([key])
  return cards[0].warnings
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
  expect(await warningsOf('authzGrant', { authorization })).toEqual(warnings)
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
  expect(await warningsOf('feeGrant', { allowance })).toEqual(warnings)
})
