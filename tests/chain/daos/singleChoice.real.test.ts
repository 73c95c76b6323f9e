import { expect, test } from 'vitest'
import { requirements } from '../../../src/core/daos/requirements'
import { throughWhitelist } from '../../../src/state/daos/whitelist'
import { simulate } from '../../../src/core/chain/simulate'
import { cosmosMsgToProto } from '../../../src/core/cosmos/cosmosMsgToProto'
import { bankSend, createMembersDao, instantiate, wasmExecute } from '../../support/testChain'
import { grantsOf, openDao, rpc, send } from './drive'
import { A_WEEK, chain, singleChoice, weighted, withModules } from './fixtures'

const accounts = await chain.newAccounts(5)
const [thirty, twenty, forty, ten, outsider] = accounts
const members = weighted(accounts, [30, 20, 40, 10])
const create = async (...fields) => {
  const modules = await Promise.all(fields.map((own) => singleChoice(own)))
  const treasury = [{ denom: 'ugrant', amount: '1000' }]
  return openDao(
    (await createMembersDao(thirty, chain.codeIds, { members, treasury, ...withModules(...modules) })).core,
  )
}

test('the tally agrees with the contract under each kind of threshold', async () => {
  const half = { percent: '0.5' }
  const { modules } = await create(
    { threshold: { absolute_count: { threshold: '50' } } },
    { threshold: { absolute_percentage: { percentage: half } } },
    { threshold: { threshold_quorum: { threshold: { majority: {} }, quorum: half } } },
  )
  const cases = [
    // 30 yes of the 60 that did not abstain: exactly half, which is not a majority while 10 have not voted.
    { choices: ['yes', 'no', 'abstain'], passes: [false, true, false] },
    { choices: ['yes', 'yes', 'no', 'no'], passes: [true, true, false] },
    { choices: ['abstain', 'abstain', 'abstain', 'abstain'], passes: [false, false, false] },
    { choices: ['yes', 'no', 'yes'], passes: [true, true, true] },
  ]
  for (const [index, { choices, passes }] of cases.entries()) {
    const id = index + 1
    const content = { title: `Case ${id}`, description: '', msgs: [] }
    await send(thirty, ...modules.flatMap(({ adapter, module }) => adapter.proposeMsgs(module, {}, content)))
    await Promise.all(
      choices.map((choice, voter) =>
        send(accounts[voter], ...modules.map(({ adapter, module }) => adapter.voteMsg(module, id, choice))),
      ),
    )
    const proposals = await Promise.all(modules.map((module) => module.read(id)))
    expect(proposals.map(({ status }) => status === 'passed')).toEqual(passes)
    expect(proposals.map((proposal) => requirements(proposal, false).every(({ met }) => met))).toEqual(passes)
  }
})

test('once voting ends, only those who voted are counted against the threshold', async () => {
  const threshold = { threshold_quorum: { threshold: { majority: {} }, quorum: { percent: '0.3' } } }
  const [{ adapter, module, read, status }] = (await create({ threshold, max_voting_period: { height: 1 } }))
    .modules
  const proposing = adapter.proposeMsgs(module, {}, { title: 'Brief', description: '', msgs: [] })
  await send(thirty, ...proposing, adapter.voteMsg(module, 1, 'yes'))
  await send(twenty, ...proposing, adapter.voteMsg(module, 2, 'yes'))
  await expect.poll(async () => [await status(1), await status(2)]).toEqual(['passed', 'rejected'])

  const met = async (id, expired) => requirements(await read(id), expired).map((rule) => rule.met)
  expect(await met(1, false)).toEqual([false, true])
  expect(await met(1, true)).toEqual([true, true])
  expect(await met(2, true)).toEqual([true, false])
})

test('a vote and its rationale can be changed, and nothing is decided meanwhile', async () => {
  const [a] = (await create({ allow_revoting: true, min_voting_period: { time: 60 } })).modules
  const id = await a.propose(thirty)
  await Promise.all([a.vote(forty, id, 'no', 'Too soon'), a.vote(thirty, id, 'yes')])
  expect(await a.ballot(id, forty)).toMatchObject({ choice: 'no', power: '40', rationale: 'Too soon' })

  await send(
    forty,
    a.adapter.voteMsg(a.module, id, 'yes'),
    a.adapter.rationaleMsg(a.module, id, 'Zürich 日本 🎉'),
  )
  expect(await a.ballot(id, forty)).toMatchObject({ choice: 'yes', rationale: 'Zürich 日本 🎉' })
  expect(await a.ballot(id, ten)).toBeNull()
  expect(await a.read(id)).toMatchObject({
    status: 'open',
    allowRevoting: true,
    minVotingPeriod: { at_time: expect.any(String) },
    votes: { yes: '70', no: '0', abstain: '0' },
  })
})

test('a timelocked proposal is vetoed through a whitelist, or executed early', async () => {
  const vetoer = await instantiate(outsider, {
    codeId: await chain.codeId('cw1-whitelist'),
    label: 'Vetoers',
    msg: { admins: [outsider.address], mutable: false },
  })
  const veto = { vetoer, timelock_duration: A_WEEK, early_execute: true, veto_before_passed: false }
  const [a] = (await create({ veto, threshold: { absolute_count: { threshold: '40' } } })).modules
  const [first, second] = [await a.propose(forty), await a.propose(forty)]
  await send(forty, ...[first, second].map((id) => a.adapter.voteMsg(a.module, id, 'yes')))

  const { status, veto: read, expiration, timelockedUntil } = await a.read(first)
  expect(status).toBe('veto_timelock')
  expect(read).toEqual({ vetoer, earlyExecute: true, whileOpen: false, timelock: A_WEEK })
  expect(BigInt(timelockedUntil.at_time) - BigInt(expiration.at_time)).toBe(604_800n * 10n ** 9n)
  await expect(a.execute(forty, first)).rejects.toThrow(/timelock/i)

  const calls = [a.adapter.vetoMsg(a.module, first), a.adapter.executeMsg(a.module, second)]
  await send(outsider, ...calls.map((msg) => throughWhitelist(vetoer, msg)))
  expect([await a.status(first), await a.status(second)]).toEqual(['vetoed', 'executed'])
})

test('the execution rules say what a failure does, and who may execute', async () => {
  const threshold = { absolute_count: { threshold: '20' } }
  const { modules } = await create(
    { threshold },
    { threshold, close_proposal_on_execution_failure: false, only_members_execute: true },
  )
  const [closing, staying] = modules
  for (const module of modules) {
    await module.vote(
      twenty,
      await module.propose(twenty, { msgs: [bankSend(ten.address, '1001', 'ugrant')] }),
      'yes',
    )
  }

  expect(await closing.rules()).toMatchObject({ closesOnFailure: true, onlyMembersExecute: false })
  await closing.execute(outsider, 1)
  expect(await closing.status(1)).toBe('execution_failed')
  await expect.poll(async () => (await closing.execution(1))?.failure).toMatch(/codespace/)

  expect(await staying.rules()).toEqual({
    closesOnFailure: false,
    onlyMembersExecute: true,
    membersAsOfStart: true,
  })
  await expect(staying.execute(outsider, 1)).rejects.toThrow(/unauthorized/i)
  await expect(staying.execute(twenty, 1)).rejects.toThrow(/insufficient funds/)
  expect(await staying.status(1)).toBe('passed')
})

test('a disabled module stays readable, and its proposals no longer run', async () => {
  const threshold = { absolute_count: { threshold: '10' } }
  const { dao, modules } = await create({ threshold }, { threshold })
  const [a, b] = modules
  const disable = wasmExecute(dao.address, {
    update_proposal_modules: { to_add: [], to_disable: [a.module.address] },
  })
  await a.vote(
    ten,
    await a.propose(ten, { title: 'Too late', msgs: [bankSend(ten.address, '5', 'ugrant')] }),
    'yes',
  )
  await b.vote(ten, await b.propose(ten, { msgs: [disable] }), 'yes')
  await b.execute(ten, 1)

  const after = (await openDao(dao.address)).dao.proposalModules
  expect(after.map(({ prefix, enabled }) => [prefix, enabled])).toEqual([
    ['A', false],
    ['B', true],
  ])
  expect((await a.adapter.queryProposals(rpc, after[0])).items).toMatchObject([
    { title: 'Too late', status: 'passed' },
  ])
  const simulateIn = ({ adapter, module }) => {
    const { sender, msg } = adapter.simulationMsg(module, dao, [bankSend(ten.address, '5', 'ugrant')])
    return simulate(rpc, [cosmosMsgToProto(msg, sender)])
  }
  await expect(simulateIn(a)).rejects.toThrow(/disabled/)
  expect((await simulateIn(b)).events.map(({ type }) => type)).toContain('transfer')
  await a.execute(ten, 1)
  expect(await a.status(1)).toBe('execution_failed')
  expect(await grantsOf(dao.address)).toBe(1000n)
})
