import { expect, test } from 'vitest'
import { changedFields } from '../../../src/core/review/changes/changedFields'
import { bankSend, createMembersDao, wasmExecute } from '../../support/testChain'
import {
  behind,
  createFlexMultisig,
  createFunded,
  createV1Dao,
  depositOf,
  multipleChoice,
  weighted,
  withModules,
} from '../daos/fixtures'
import { chain, codes, review, runnerOf } from './setup'

const [ann, ben] = await chain.newAccounts(2)
const members = weighted([ann, ben], [1, 1])
const pay = (amount) => bankSend(ben.address, amount, 'ugrant')

/** For a DAO that holds 1,000 ugrant. */
async function expectPredictions(runner) {
  const { effects } = await review(runner, [pay('7')])
  expect(effects.balances.map(({ address, delta }) => [address, delta])).toEqual([
    [runner.sender, '-7'],
    [ben.address, '7'],
  ])
  expect((await review(runner, [pay('7'), pay('994')])).simulation).toMatchObject({
    outcome: 'fails',
    position: 1,
  })
}

async function v1Runner() {
  const voting = { cw4_group_code_id: await chain.codeId('cw4-group'), initial_members: members }
  return runnerOf(await createV1Dao(ann, ['cw4-voting', voting]))
}

test('a v1 DAO is simulated', async () => {
  await expectPredictions(await v1Runner())
})

test('v1 contracts accept stray fields, which mask neither a change nor its warning', async () => {
  const runner = await v1Runner()
  const module = runner.module.address
  const config = await chain.client.queryContractSmart(module, { config: {} })
  const threshold = { absolute_count: { threshold: '3' } }
  const found = await review(runner, [
    wasmExecute(module, { update_config: { ...config, threshold, config } }),
    wasmExecute(runner.sender, { set_item: { key: 'site', addr: 'stored', value: 'stray' } }),
  ])
  expect(found.simulation.outcome).toBe('succeeds')
  expect(codes(found)).toEqual(['governanceLockout'])
  expect(found.changes).toMatchObject([{ kind: 'config', after: { threshold } }])
})

test('an update that leaves a v1 staking contract without an owner is warned of', async () => {
  const runner = await v1Runner()
  const owned = { owner: runner.sender }
  const staking = await createFunded(ann, 'cw20-stake-v1', 'Stake', { ...owned, token_address: ben.address })
  const keep = wasmExecute(staking, { update_config: owned })
  const kept = await review(runner, [keep, keep])
  expect([kept.simulation.outcome, codes(kept)]).toEqual(['succeeds', []])

  for (const update_config of [{}, { config: owned }]) {
    const clear = wasmExecute(staking, { update_config })
    expect(codes(await review(runner, [clear]))).toEqual(['ownershipChange'])
    expect((await review(runner, [clear, keep])).simulation).toMatchObject({ outcome: 'fails', position: 1 })
  }
})

test('a multisig is simulated, and warned when its group could no longer meet the threshold', async () => {
  const { address, group } = await createFlexMultisig(ann, members)
  const runner = await runnerOf(address)
  await expectPredictions(runner)
  const removal = wasmExecute(group, { update_members: { add: [], remove: [ben.address] } })
  expect(codes(await review(runner, [removal]))).toEqual(['governanceLockout'])
  const burn = { bank: { burn: { amount: [{ denom: 'ugrant', amount: '1' }] } } }
  expect((await review(runner, [burn])).simulation.outcome).toBe('unchecked')
})

test('a multiple-choice module is simulated, and a new deposit shows as the only change', async () => {
  const deposit = (amount) => ({ deposit_info: depositOf({ native: 'ucosm' }, amount, 'always') })
  const module = await multipleChoice(await behind('dao-pre-propose-multiple', deposit('5')))
  const treasury = [{ denom: 'ugrant', amount: '1000' }]
  const dao = await createMembersDao(ann, chain.codeIds, { members, treasury, ...withModules(module) })
  const runner = await runnerOf(dao.core)
  await expectPredictions(runner)

  const { simulation, changes } = await review(runner, [
    wasmExecute(dao.preProposeModule, { update_config: deposit('9') }),
  ])
  expect(simulation.outcome).toBe('succeeds')
  const stored = (amount) => ({ denom: { native: 'ucosm' }, amount, refund_policy: 'always' })
  expect(changes.flatMap(({ before, after }) => changedFields(before, after))).toEqual([
    { path: ['deposit_info'], before: stored('5'), after: stored('9') },
  ])
})
