import { expect, test } from 'vitest'
import { queryDecisionSeconds } from '../../../src/core/chain/decisionTime'
import { queryHasModule } from '../../../src/core/chain/modules'
import { createRpc } from '../../../src/core/chain/rpc/createRpc'
import { createMembersDao, testChain } from '../../support/testChain'

const chain = await testChain()
const rpc = createRpc({ chainId: chain.config.chainId, endpoints: [chain.rpcUrl] })

test.each([
  'staking',
  'distribution',
  'protocolPool',
  'slashing',
  'gov',
  'legacyGov',
  'authz',
  'feegrant',
  'transfer',
  'interchainAccounts',
])('only wasmd has the module %s', async (module) => {
  expect(await queryHasModule(rpc, module)).toBe(chain.kind === 'wasmd')
})

test('no node here has a token factory', async () => {
  expect(await queryHasModule(rpc, 'tokenFactory')).toBe(false)
})

test('the time that a DAO takes to decide is its vote and its timelock', async () => {
  const member = await chain.newAccount()
  const veto = {
    timelock_duration: { time: 5000 },
    vetoer: member.address,
    early_execute: false,
    veto_before_passed: false,
  }
  const dao = await createMembersDao(member, chain.codeIds, {
    proposal: { max_voting_period: { time: 70_000 }, veto },
  })
  expect(await queryDecisionSeconds(rpc, dao.core)).toBe(75_000)
})
