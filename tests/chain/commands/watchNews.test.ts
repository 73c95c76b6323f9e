import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { createWatcher } from '../../../src/cli/watch/createWatcher'
import { atHeight } from '../../../src/core/chain/client'
import { connect } from '../../../src/core/chain/rpc/connect'
import { optionsFor } from '../../../src/headless/review'
import { tempDir } from '../../cli/fixtures'
import { createMembersDao, execute, propose, testChain, vote } from '../../support/testChain'

const HOUR = 3_600_000
const chain = await testChain()
const [small, large] = await chain.newAccounts(2)
const members = [
  { addr: small.address, weight: 2 },
  { addr: large.address, weight: 8 },
]

/** A DAO with one open proposal. Each `look` is a new run of the command, `hours` from now or on an old state. */
async function watched(proposal = {}) {
  const dao = await createMembersDao(small, chain.codeIds, { members, proposal })
  await propose(small, dao)
  const path = join(tempDir(), 'record.json')
  async function look({ hours = 0, stateAt = 0 } = {}) {
    const node = stateAt ? atHeight(connect(chain.config), stateAt) : connect(chain.config)
    async function call(method, params) {
      const answer = structuredClone(await node.call(method, params))
      const info = answer.sync_info
      if (info)
        info.latest_block_time = new Date(Date.parse(info.latest_block_time) + hours * HOUR).toISOString()
      return answer
    }
    const client = { chain: chain.config, rpc: { ...node, call } }
    const said = []
    const tell = async ([, ...lines]) => void said.push(...lines.map((line) => line.trim()))
    await createWatcher({ client, address: dao.core, only: 'A1', path, options: optionsFor(client), tell })()
    return said
  }
  return { dao, path, look }
}

test('a vote is reminded of once, in its last day, with the power that it needs', async () => {
  const { dao, look } = await watched()
  await vote(small, dao, 1)
  expect(await look()).toEqual(['New proposal: Open'])
  expect(await look({ hours: 12 * 24 })).toEqual([])
  expect(await look({ hours: 14 * 24 - 5.5 })).toEqual([
    'Reminder: Voting ends in about 5 hours. It needs 3 more yes to pass, which is 30% of all voting power.',
  ])
  expect(await look({ hours: 14 * 24 - 1 })).toEqual([])
})

test('a short vote is reminded of half-way, and says when it is set to pass', async () => {
  const { dao, look } = await watched({ max_voting_period: { time: 8 * 3600 }, allow_revoting: true })
  await vote(large, dao, 1)
  expect(await look()).toEqual(['New proposal: Open'])
  expect(await look({ hours: 3 })).toEqual([])
  expect(await look({ hours: 4.5 })).toEqual([
    'Reminder: Voting ends in about 3 hours. It passes if nobody else votes.',
  ])
})

test('a passed proposal is reminded of once, after a day', async () => {
  const { dao, look } = await watched()
  await vote(large, dao, 1)
  expect(await look()).toEqual(['New proposal: Passed'])
  expect(await look({ hours: 23 })).toEqual([])
  expect(await look({ hours: 25 })).toEqual([
    'Reminder: It passed at least 1 day ago, and nobody has executed it.',
  ])
  expect(await look({ hours: 50 })).toEqual([])
})

test('an older state is a failure of the node and no news, and the next look goes on', async () => {
  const { dao, look } = await watched()
  const { height } = await vote(large, dao, 1)
  expect(await look()).toEqual(['New proposal: Passed'])
  await expect(look({ stateAt: height - 1 })).rejects.toThrow('is behind block')
  await execute(large, dao, 1)
  expect(await look()).toEqual(['Status: Executed (was Passed)'])
})

test('a record of the first release is carried on, and is not stepped back from', async () => {
  const { dao, path, look } = await watched()
  const { proposal } = await chain.client.queryContractSmart(dao.proposalModule, {
    proposal: { proposal_id: 1 },
  })
  const told = { startHeight: proposal.start_height, status: 'passed', verdict: 'clear' }
  writeFileSync(path, JSON.stringify({ version: 1, proposals: { A1: told } }))
  expect(await look()).toEqual([])
  await vote(large, dao, 1)
  expect(await look()).toEqual([])
  await execute(large, dao, 1)
  expect(await look()).toEqual(['Status: Executed (was Passed)'])
})
