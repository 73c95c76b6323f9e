import { expect, test } from 'vitest'
import { requirements } from '../../../src/core/daos/requirements'
import { bankSend, createToken, wasmExecute } from '../../support/testChain'
import { cw20sOf, grantsOf, openDao, rpc, send } from './drive'
import { A_WEEK, chain, createFlexMultisig, createFunded, nextBlock, weighted } from './fixtures'

const accounts = await chain.newAccounts(4)
const [ann, bob, cat, dan] = accounts

test.each(['cw3-fixed-multisig', 'npm:cw3-fixed-multisig'])(
  '%s is read as a DAO, and its tally is the contract’s',
  async (name) => {
    const threshold = { threshold_quorum: { threshold: '0.5', quorum: '0.75' } }
    const address = await createFunded(ann, name, 'Ops multisig', {
      voters: weighted(accounts, [2, 1, 1, 0]),
      threshold,
      max_voting_period: A_WEEK,
    })
    const { dao, adapter, modules, members, powerOf } = await openDao(address)
    const [module] = modules
    expect(dao.name).toBe('Ops multisig')
    expect((await members()).items).toContainEqual({ address: ann.address, power: '2' })
    expect(await adapter.queryTotalPower(rpc, dao)).toBe('4')
    expect([await powerOf(dan), await adapter.queryIsMember(rpc, dao, dan.address)]).toEqual(['0', true])
    expect(await adapter.queryIsMember(rpc, dao, address)).toBe(false)

    const msgs = [bankSend(bob.address, '5', 'ugrant')]
    const id = await module.propose(ann, { msgs })
    const open = await module.read(id)
    expect(open).toMatchObject({
      status: 'open',
      msgs,
      proposer: ann.address,
      votes: { yes: '2' },
      totalPower: '4',
    })
    expect(requirements(open, false).map(({ met }) => met)).toEqual([true, false])

    // A veto only counts as a vote against, and so towards the quorum.
    await module.vote(bob, id, 'veto')
    const passed = await module.read(id)
    expect(passed).toMatchObject({ status: 'passed', takesLateVotes: true })
    expect(requirements(passed, false).map(({ met }) => met)).toEqual([true, true])
    await module.vote(cat, id, 'abstain')
    expect(await module.ballot(id, bob)).toEqual({ voter: bob.address, choice: 'veto', power: '1' })
    expect((await module.adapter.queryBallots(rpc, module.module, id)).items).toHaveLength(3)

    await module.execute(dan, id)
    expect(await grantsOf(address)).toBe(995n)
    await expect.poll(() => module.execution(id)).toMatchObject({ failure: undefined })
    expect(await module.read(id + 1)).toBeNull()
  },
)

test('a flex multisig takes a deposit, obeys its executor, and counts power as of the start', async () => {
  const token = await createToken(ann, chain.codeIds, { balances: [{ address: ann.address, amount: '100' }] })
  const { address, group } = await createFlexMultisig(ann, weighted(accounts, [1, 1]), {
    executor: { only: bob.address },
    proposal_deposit: { amount: '40', denom: { cw20: token }, refund_failed_proposals: true },
  })
  const { dao, modules, powerOf } = await openDao(address)
  const [module] = modules
  expect(dao.votingModule.address).toBe(group)
  expect(await module.rules()).toEqual({
    closesOnFailure: false,
    onlyMembersExecute: false,
    executor: bob.address,
  })
  expect((await module.terms()).deposit).toEqual({
    token: { type: 'cw20', denom: token },
    amount: '40',
    refund: 'unless_voted_down',
  })

  const addCat = wasmExecute(group, {
    update_members: { add: [{ addr: cat.address, weight: 5 }], remove: [] },
  })
  const [adding, doomed] = [await module.propose(ann, { msgs: [addCat] }), await module.propose(ann)]
  await send(
    bob,
    module.adapter.voteMsg(module.module, adding, 'yes'),
    module.adapter.voteMsg(module.module, doomed, 'no'),
  )
  await expect(module.execute(ann, adding)).rejects.toThrow(/unauthorized/i)
  await module.execute(bob, adding)
  await nextBlock(bob)

  const rejected = await module.read(doomed)
  expect([await powerOf(cat), await powerOf(cat, rejected.startHeight)]).toEqual(['5', '0'])
  expect(rejected).toMatchObject({ status: 'rejected', closable: false, totalPower: '2' })
  await expect(module.close(ann, doomed)).rejects.toThrow(/cannot close/i)
  expect(await cw20sOf(token, ann.address)).toBe(60n)
})

test('an expired proposal can be closed once, which returns its deposit', async () => {
  const { address } = await createFlexMultisig(ann, weighted(accounts, [1, 1]), {
    executor: 'member',
    max_voting_period: { height: 1 },
    proposal_deposit: { amount: '40', denom: { native: 'ugrant' }, refund_failed_proposals: true },
  })
  const [module] = (await openDao(address)).modules
  const before = await grantsOf(ann.address)
  const id = await module.propose(ann)
  await expect.poll(() => module.read(id)).toMatchObject({ status: 'rejected', closable: true })
  await module.close(bob, id)
  expect(await module.read(id)).toMatchObject({ status: 'rejected', closable: false })
  expect(await grantsOf(ann.address)).toBe(before)
  expect(await module.rules()).toMatchObject({ onlyMembersExecute: true, executor: undefined })
})

test('the proposals of a multisig are listed past id 127, where a storage key stops being text', async () => {
  const address = await createFunded(ann, 'cw3-fixed-multisig', 'Busy', {
    voters: weighted(accounts, [1]),
    threshold: { absolute_count: { weight: 1 } },
    max_voting_period: A_WEEK,
  })
  const [{ adapter, module }] = (await openDao(address)).modules
  const [propose] = adapter.proposeMsgs(module, {}, { title: 'Again', description: '', msgs: [] })
  for (let round = 0; round < 4; round++) await send(ann, ...Array(32).fill(propose))
  const { items, next } = await adapter.queryProposals(rpc, module)
  expect(items[0]).toMatchObject({ id: 128, votes: { yes: '1' } })
  expect((await adapter.queryProposals(rpc, module, next)).items[0].id).toBe(128 - items.length)
})
