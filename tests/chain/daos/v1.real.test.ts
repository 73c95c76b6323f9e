import { expect, test } from 'vitest'
import { bankSend, wasmExecute } from '../../support/testChain'
import { cw20sOf, grantsOf, openDao, rpc, send } from './drive'
import { chain, createV1Dao, nextBlock, weighted } from './fixtures'

const accounts = await chain.newAccounts(2)
const [ann, bob] = accounts

test('a v1 DAO of members is read, votes, executes and pauses', async () => {
  const voting = {
    cw4_group_code_id: await chain.codeId('cw4-group'),
    initial_members: weighted(accounts, [2, 1]),
  }
  const { dao, modules, members } = await openDao(
    await createV1Dao(ann, ['cw4-voting', voting], { only_members_execute: true }),
  )
  const [module] = modules
  expect(dao).toMatchObject({
    version: '0.1.0',
    pausedUntil: undefined,
    proposalModules: [{ prefix: 'A', enabled: true }],
  })
  expect((await members()).items).toContainEqual({ address: ann.address, power: '2' })
  expect(await module.terms()).toMatchObject({ policy: { anyone: false, members: true }, deposit: undefined })
  expect(await module.rules()).toEqual({
    closesOnFailure: false,
    onlyMembersExecute: true,
    membersAsOfStart: false,
  })

  const pause = wasmExecute(dao.address, { pause: { duration: { time: 3600 } } })
  const id = await module.propose(bob, { msgs: [bankSend(bob.address, '5', 'ugrant'), pause] })
  await module.vote(ann, id, 'yes')
  expect(await module.ballot(id, ann)).toMatchObject({ choice: 'yes', power: '2' })
  expect(await module.read(id)).toMatchObject({
    status: 'passed',
    takesLateVotes: false,
    takesRationale: false,
  })
  await expect(module.vote(bob, id, 'no')).rejects.toThrow(/not open/i)
  expect(await module.read(id + 1)).toBeNull()

  await module.execute(bob, id)
  expect(await grantsOf(dao.address)).toBe(995n)
  await expect.poll(() => module.execution(id)).toMatchObject({ failure: undefined })
  expect((await openDao(dao.address)).dao.pausedUntil).toEqual({ at_time: expect.any(String) })
})

test('a v1 token DAO has no list of stakers, and takes its deposit by allowance', async () => {
  const newToken = {
    code_id: await chain.codeId('cw20-base'),
    staking_code_id: await chain.codeId('cw20-stake-v1'),
    label: 'Old token',
    name: 'Old token',
    symbol: 'OLD',
    decimals: 6,
    initial_balances: [{ address: ann.address, amount: '1000' }],
    unstaking_duration: { height: 1 },
  }
  const deposit_info = { token: { voting_module_token: {} }, deposit: '50', refund_failed_proposals: false }
  const address = await createV1Dao(ann, ['cw20-staked-balance-voting', { token_info: { new: newToken } }], {
    deposit_info,
  })
  const { dao, modules, members, voting, positionOf } = await openDao(address)
  const [module] = modules
  const token = await voting.queryPowerToken(rpc, dao.votingModule)
  expect(await members()).toBeNull()
  expect((await module.terms()).deposit).toEqual({ token, amount: '50', refund: 'only_passed' })

  await send(ann, ...voting.staking.stakeMsgs(await positionOf(ann), '600'))
  await nextBlock(ann)
  const id = await module.propose(ann)
  await module.vote(ann, id, 'no')
  await module.close(ann, id)
  expect(await cw20sOf(token.denom, ann.address)).toBe(350n)

  await send(ann, voting.staking.unstakeMsg(await positionOf(ann), '100'))
  await send(ann, voting.staking.claimMsg(await positionOf(ann)))
  expect(await positionOf(ann)).toMatchObject({ held: '450', staked: '500', claims: [] })
})
