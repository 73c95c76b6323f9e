import { toBase64, toUtf8 } from '@cosmjs/encoding'
import { QueryRawContractStateResponse } from 'cosmjs-types/cosmwasm/wasm/v1/query'
import { expect, test } from 'vitest'
import { changedFields } from './changedFields'
import { applyConfig, applySubmissionPolicy } from './config'

/** The fields that an update changes, in a contract that gives itself this name. */
async function changed(contract, before, update) {
  const data = toUtf8(JSON.stringify({ contract, version: '2.6.0' }))
  const value = toBase64(QueryRawContractStateResponse.encode({ data }).finish())
  const rpc = { call: async () => ({ response: { code: 0, log: '', value, height: '1' } }) }
  return changedFields(before, await applyConfig(rpc, 'contract', before, update))
}

test("a field that is left out is cleared in DAO DAO's contracts, and kept in others", async () => {
  const before = { name: 'A', image_url: 'a.png' }
  expect(await changed('dao-dao-core', before, { config: { name: 'A' } })).toEqual([
    { path: ['image_url'], before: 'a.png', after: null },
  ])
  expect(await changed('some-pool', before, { name: 'A', image_url: null })).toEqual([])
})

test('a stray field does not stand in for the one that the contract reads', async () => {
  const [before, update] = [{ fee: '1' }, { fee: '9' }]
  const raised = { path: ['fee'], before: '1', after: '9' }
  expect(await changed('dao-dao-core', before, { ...before, config: update })).toEqual([raised])
  expect(await changed('some-pool', before, { config: update })).toEqual([raised])
  expect(await changed('cwd-subdao-core', before, { config: update })).toEqual([raised])
  for (const contract of ['cw-govmod-single', 'cwd-subdao-core', 'some-pool']) {
    expect(await changed(contract, before, { ...update, config: before })).toEqual([
      raised,
      { path: ['config'], before: null, after: before },
    ])
  }
})

test('a staking contract reads no `config`, so an update with nothing else clears its settings', async () => {
  const before = { owner: 'dao', unstaking_duration: { time: 5 } }
  const config = { owner: 'dao', duration: { time: 5 } }
  expect(await changed('stake_cw20', before, { config })).toEqual([
    { path: ['owner'], before: 'dao', after: null },
    { path: ['unstaking_duration'], before: { time: 5 }, after: null },
    { path: ['config'], before: null, after: config },
  ])
})

test('a value that is only written differently is no change', async () => {
  const deposit = { denom: { native: 'ucosm' }, amount: '5', refund_policy: 'always' }
  const terms = { deposit_info: deposit, submission_policy: { anyone: { denylist: [] } } }
  const written = {
    deposit_info: { ...deposit, denom: { token: { denom: deposit.denom } } },
    submission_policy: null,
  }
  expect(await changed('dao-pre-propose-single', terms, written)).toEqual([])
  const staking = { token_address: 'token', unstaking_duration: { time: 5 } }
  expect(await changed('cw20-stake', staking, { duration: { time: 5 } })).toEqual([])
  expect(changedFields({ quorum: { percent: '0.5' } }, { quorum: { percent: '0.50' } })).toEqual([])
})

test('only the part of a threshold that changes is given', () => {
  const withQuorum = (percent) => ({
    threshold: { threshold_quorum: { threshold: { majority: {} }, quorum: { percent } } },
  })
  expect(changedFields(withQuorum('0.5'), withQuorum('0.05'))).toEqual([
    {
      path: ['threshold', 'threshold_quorum', 'quorum'],
      before: { percent: '0.5' },
      after: { percent: '0.05' },
    },
  ])
})

test('an update of who may propose edits the lists', () => {
  const before = { submission_policy: { specific: { dao_members: true, allowlist: ['a'], denylist: [] } } }
  expect(
    applySubmissionPolicy(before, { allowlist_add: ['b'], allowlist_remove: ['a'], set_dao_members: false }),
  ).toEqual({
    submission_policy: { specific: { dao_members: false, allowlist: ['b'], denylist: [] } },
  })
})
