import { expect, test, vi } from 'vitest'
import { proposalAdapterOf } from '../../../src/core/daos/registry'
import { proposalRequest } from '../../../src/core/review/proposalRequest'
import { runReview } from '../../../src/core/review/runReview'
import { catalogueOf } from '../../../src/actions/catalogue'
import { bankSend, msgExecute, wasmExecute } from '../../../src/devnet/seed/messages'
import { msgExecuteProposal, msgPropose, msgVote } from '../../../src/devnet/seed/proposals'
import { createScripted, writing } from '../../../src/devnet/seed/scriptedContract'
import { actingDao } from '../../support/actingDao'
import { transact } from '../../support/testChain'
import { chain, rpc, runnerOf } from '../review/setup'

/** Passes three proposals that each pay 400 of the DAO's 1,000 COSM, has them executed at once, and reviews each. */
async function reviewsOfThree(executeAll) {
  const acting = await actingDao([], {
    proposal: { close_proposal_on_execution_failure: true, only_members_execute: false },
  })
  const { member, other, dao } = acting
  const ids = [1, 2, 3]
  const listOf = (id) => [
    bankSend(other.address, '400000000', 'ucosm'),
    wasmExecute(dao.core, { set_item: { key: 'paid', value: String(id) } }),
  ]
  await transact(
    member,
    ids.flatMap((id) => [msgPropose(member, dao, { msgs: listOf(id) }), msgVote(member, dao, id, 'yes')]),
  )
  await executeAll(acting, ids)

  const runner = await runnerOf(dao.core)
  const adapter = proposalAdapterOf(runner.module)
  await vi.waitUntil(() => adapter.queryExecution(rpc, runner.module, 3), 5_000)
  return Promise.all(
    ids.map(async (id) => {
      const proposal = await adapter.queryProposal(rpc, runner.module, id)
      const execution = await adapter.queryExecution(rpc, runner.module, id)
      const request = proposalRequest({ ...runner, msgs: proposal.msgs }, proposal, execution)
      return runReview({ rpc, chain: chain.config }, request, { catalogue: catalogueOf(chain.config) })
    }),
  )
}

const [first, second, third] = await reviewsOfThree(({ member, dao }, ids) =>
  transact(
    member,
    ids.map((id) => msgExecuteProposal(member, dao, id)),
  ),
)

test('a payment quotes the balance that the one before it in the transaction left', () => {
  expect([first, second].map(({ tokens }) => tokens.ucosm.held)).toEqual(['1000000000', '600000000'])
})

test('a replay starts from what the execution before it stored', () => {
  expect(first.rehearsal.earlier).toBeUndefined()
  expect(second.rehearsal).toMatchObject({ status: 'confirmed', earlier: 'replayed' })
  expect(second.rehearsal.now.actions[1].changes).toMatchObject([
    { before: { text: '"1"' }, after: { text: '"2"' } },
  ])
})

test('a failure that the earlier payments caused keeps its reason', () => {
  expect(third.rehearsal.now.outcome).toMatchObject({
    name: 'fails',
    position: 0,
    reason: expect.stringContaining('200000000ucosm is smaller than 400000000ucosm'),
  })
})

test('where one message executes them all, the balance is right and the replay says what it leaves out', async () => {
  const [, later] = await reviewsOfThree(async ({ member, dao }, ids) => {
    const calls = ids.map((id) => wasmExecute(dao.proposalModule, { execute: { proposal_id: id } }))
    const executor = await createScripted(member, {
      label: 'Executor',
      items: {},
      execute: writing({}, calls),
    })
    await transact(member, [msgExecute(member, executor, { run: {} })])
  })
  expect(later.tokens.ucosm.held).toBe('600000000')
  expect(later.rehearsal.earlier).toBe('leftOut')
})
