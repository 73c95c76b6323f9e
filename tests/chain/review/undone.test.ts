import { expect, test } from 'vitest'
import { proposalAdapterOf } from '../../../src/core/daos/registry'
import { liveRequests } from '../../../src/core/review/liveRequests'
import { createMembersDao, propose, wasmExecute } from '../../support/testChain'
import { chain, codes, enact, review, rpc, runnerOf } from './setup'

/** A new DAO, and a way to write updates of its config as it is now. */
async function configuredDao() {
  const member = await chain.newAccount()
  const dao = await createMembersDao(member, chain.codeIds)
  const config = await chain.client.queryContractSmart(dao.core, { config: {} })
  const update = (changes) => [
    wasmExecute(dao.core, { update_config: { config: { ...config, ...changes } } }),
  ]
  return { member, dao, update }
}

test('a proposal that would put back a setting which changed after it was made says so', async () => {
  const { member, dao, update } = await configuredDao()
  const runner = { ...(await runnerOf(dao.core)), proposedAt: await chain.client.getHeight() }
  const warningsOf = async (changes) => (await review(runner, update(changes), { name: 'passed' })).warnings

  expect(await warningsOf({ name: 'Renamed' })).toEqual([])
  await enact(member, dao, update({ description: 'Newer' }))
  expect(await warningsOf({ name: 'Renamed' })).toEqual([
    { code: 'undoesLaterChange', severity: 'warning', path: [0], params: { fields: 'description' } },
  ])
  expect(await warningsOf({ name: 'Renamed', description: 'Meant to differ' })).toEqual([])
})

test('so does the verdict that rows and `watch` give it', async () => {
  const { member, dao: created, update } = await configuredDao()
  const id = await propose(member, created, { msgs: update({ name: 'Renamed' }) })
  await enact(member, created, update({ description: 'Newer' }))

  const { dao, module } = await runnerOf(created.core)
  const [request] = liveRequests(dao, module, await proposalAdapterOf(module).queryProposal(rpc, module, id))
  expect(codes(await review(request, request.msgs, request.stage))).toEqual(['undoesLaterChange'])
})

test('a proposal that was written before a change, and made after it, names the setting that it puts back', async () => {
  const { member, dao, update } = await configuredDao()
  await enact(member, dao, update({ description: 'Newer' }))
  const runner = { ...(await runnerOf(dao.core)), proposedAt: await chain.client.getHeight() }
  const warningsOf = async (changes) => (await review(runner, update(changes), { name: 'passed' })).warnings

  expect(await warningsOf({ name: 'Renamed' })).toEqual([
    { code: 'undoesRecentChange', severity: 'warning', path: [0], params: { fields: 'description' } },
  ])
  expect(await warningsOf({ name: 'Renamed', description: 'Meant to differ' })).toEqual([])
  expect(await warningsOf({})).toEqual([])
})
