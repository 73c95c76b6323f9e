import { expect, test } from 'vitest'
import { createMembersDao, wasmExecute } from '../../support/testChain'
import { chain, enact, review, runnerOf } from './setup'

test('a proposal that would put back a setting which changed after it was made says so', async () => {
  const member = await chain.newAccount()
  const dao = await createMembersDao(member, chain.codeIds)
  const config = await chain.client.queryContractSmart(dao.core, { config: {} })
  const update = (changes) => [
    wasmExecute(dao.core, { update_config: { config: { ...config, ...changes } } }),
  ]
  const runner = { ...(await runnerOf(dao.core)), proposedAt: await chain.client.getHeight() }
  const warningsOf = async (changes) => (await review(runner, update(changes), { name: 'passed' })).warnings

  expect(await warningsOf({ name: 'Renamed' })).toEqual([])
  await enact(member, dao, update({ description: 'Newer' }))
  expect(await warningsOf({ name: 'Renamed' })).toEqual([
    { code: 'undoesLaterChange', severity: 'warning', path: [0], params: { fields: 'description' } },
  ])
  expect(await warningsOf({ name: 'Renamed', description: 'Meant to differ' })).toEqual([])
})
