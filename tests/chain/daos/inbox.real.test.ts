import { expect, test } from 'vitest'
import { memoryCache } from '../../../src/core/history/Cache'
import { lookUpDao } from '../../../src/core/daos/lookUpDao'
import { queryInbox } from '../../../src/core/inbox/queryInbox'
import { msgPropose } from '../../../src/devnet/seed/proposals'
import { createMembersDao, propose, transact, vote } from '../../support/testChain'
import { rpc } from './drive'
import { behind, chain, singleChoice, withModules } from './fixtures'

const [member, officer] = await chain.newAccounts(2)

async function inboxOf({ core }, { address: account }) {
  const { dao } = await lookUpDao(rpc, core)
  const { items, approvals } = await queryInbox(rpc, dao, memoryCache(), { account, seen: {} })
  return [
    ...items.map(({ proposal, reason }) => `${proposal.id} ${reason}`),
    ...approvals.map(({ title }) => title),
  ]
}

test('a vetoer is shown what is timelocked, and anyone what ends soon', async () => {
  const veto = {
    vetoer: officer.address,
    timelock_duration: { time: 3600 },
    early_execute: false,
    veto_before_passed: false,
  }
  const dao = await createMembersDao(member, chain.codeIds, {
    proposal: { veto, max_voting_period: { time: 86_400 } },
  })
  await vote(member, dao, await propose(member, dao))
  await propose(member, dao)
  expect(await inboxOf(dao, officer)).toEqual(['2 ending', '1 veto'])
  expect(await inboxOf(dao, member)).toEqual(['2 vote'])
})

test('only the approver is shown a submission', async () => {
  const gate = await behind('dao-pre-propose-approval-single', { extension: { approver: officer.address } })
  const dao = await createMembersDao(member, chain.codeIds, withModules(await singleChoice(gate)))
  await transact(member, [msgPropose(member, dao, { title: 'Let me in' })])
  expect([await inboxOf(dao, officer), await inboxOf(dao, member)]).toEqual([['Let me in'], []])
})
