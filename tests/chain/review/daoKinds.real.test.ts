import { expect, test } from 'vitest'
import { changedFields } from '../../../src/review/changes/changedFields'
import { bankSend, createMembersDao, wasmExecute } from '../../support/testChain'
import {
  behind,
  createFlexMultisig,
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

test('a v1 DAO is simulated', async () => {
  const voting = { cw4_group_code_id: await chain.codeId('cw4-group'), initial_members: members }
  await expectPredictions(await runnerOf(await createV1Dao(ann, ['cw4-voting', voting])))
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
